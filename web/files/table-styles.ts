import { css } from 'lit';

export const previewTableStyles = css`
  .middle > .cells {
    position: relative;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .middle > .cells:has(tr:nth-child(5)) {
    flex: 0 1 auto;
    min-block-size: 230px;
  }
  table {
    inline-size: 100%;
    border-spacing: 0;
    font-size: 13px;
  }
  th,
  td {
    padding: var(--s1) 6px;
    border-block-end: 1px solid var(--line);
    font-weight: inherit;
    text-align: start;
    vertical-align: top;
  }
  td,
  .heading,
  .cards p {
    overflow-wrap: anywhere;
  }
  thead th {
    z-index: 1;
    inset-block-start: 0;
    padding-block: var(--s2);
    background: var(--ground);
    vertical-align: bottom;
  }
  @media (min-height: 600px) {
    thead th {
      position: sticky;
    }
  }
  tbody th {
    inline-size: 1%;
    white-space: nowrap;
  }
  .column {
    display: grid;
    grid-template-columns: minmax(104px, 1fr);
    gap: var(--s1);
  }
  .heading bdi {
    font-weight: 600;
  }
  .column select {
    min-block-size: calc(var(--control) - 4px);
    padding-inline: 6px 25px;
  }
  .column > select {
    inline-size: 0;
    min-inline-size: min(100%, 170px);
  }
  @supports (field-sizing: content) {
    thead .column {
      grid-template-columns: auto;
    }
    thead .column > select {
      inline-size: auto;
      max-inline-size: none;
      justify-self: start;
      field-sizing: content;
    }
  }
  .column:not(.ignored) > select {
    border-color: var(--accent);
    background-color: var(--accent-soft);
  }
  .unit-choice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s1);
  }
  .unit-choice select {
    field-sizing: content;
  }
  thead:has(.unit-choice select) .unit-choice {
    min-block-size: calc(var(--control) - 4px);
  }
  .guessed {
    color: var(--danger);
    font-size: 12px;
  }
  tbody th,
  .ignored,
  .skipped {
    color: var(--muted);
  }
  .skipped td {
    text-decoration: line-through;
  }
  .bad {
    background: var(--danger-soft);
    box-shadow: inset 0 0 0 2px var(--danger);
    color: var(--danger);
    font-weight: 600;
  }
  .more {
    padding: var(--s2);
  }
  h3 {
    font-size: 13px;
  }
  dialog[open]:has(.cards) {
    inline-size: 100vw;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
    gap: var(--s2);
    font-size: 13px;
    list-style: none;
  }
  .cards li {
    padding: var(--s2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .cards p {
    padding-inline: var(--s1);
  }
`;
