import { css, unsafeCSS, type CSSResult } from 'lit';

/** Where the table is too narrow for its columns, each box becomes a card of labelled fields. */
function cards(selector: string): CSSResult {
  const boxes = unsafeCSS(selector);
  return css`
    ${boxes} :is(table, tbody, td) {
      display: block;
    }
    ${boxes} thead,
    ${boxes} .blank:last-child td:not(.number, .name) {
      display: none;
    }
    ${boxes} tbody {
      padding-block: var(--s3);
      border-block-start: 1px solid var(--line);
    }
    ${boxes} tr {
      position: relative;
      display: grid;
      grid-template-columns: repeat(3, minmax(0, 1fr));
      gap: var(--s2);
    }
    ${boxes} td:is(.number, .remove) {
      position: absolute;
      inset-block-start: 0;
      display: grid;
      align-items: center;
      block-size: var(--control);
      justify-items: start;
    }
    ${boxes} td.remove {
      inset-inline-end: 0;
    }
    ${boxes} td:is(.name, [colspan]) {
      grid-column: 1 / -1;
    }
    ${boxes} td.name {
      margin-inline: 30px calc(var(--control) + var(--s1));
    }
    ${boxes} tbody tr td[data-label] {
      inline-size: auto;
      border: 0;
      background: none;
      text-align: start;
    }
    ${boxes} td[data-label]:not(.name)::before {
      content: attr(data-label);
      display: block;
      margin-block-end: 2px;
      color: var(--muted);
      font-size: 12px;
    }
    ${boxes} td input:not([type]) {
      border: 1px solid var(--edge);
      border-radius: var(--radius);
      text-align: start;
    }
    ${boxes} .faults {
      padding: var(--s2) 0 0;
    }
  `;
}

export const tableStyles = css`
  .boxes table {
    inline-size: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  .boxes th {
    inline-size: max(var(--narrowest, 58px), var(--digits) * var(--digit) + 14px);
    padding: 0 6px var(--s1) 0;
    color: var(--muted);
    font-size: 12px;
    font-weight: 500;
    line-height: 1.25;
    text-align: end;
    vertical-align: top;
  }
  .boxes th.quantity {
    --narrowest: 63px;
  }
  .boxes th.minimum {
    --narrowest: 68px;
  }
  .boxes th small {
    display: block;
    font-size: 11px;
  }
  .boxes th.name {
    inline-size: auto;
    padding-inline-start: 6px;
    text-align: start;
  }
  .boxes :is(th, td).switch {
    inline-size: 42px;
    text-align: center;
  }
  .boxes td {
    padding: 0;
  }
  .boxes td.number {
    inline-size: 28px;
    color: var(--muted);
  }
  .boxes td.number .icon,
  .boxes td.switch input {
    vertical-align: middle;
  }
  .boxes td.remove {
    inline-size: var(--control);
    color: var(--muted);
  }
  .boxes td.remove .icon {
    inline-size: 14px;
  }
  .boxes td[data-label] {
    border: 1px solid var(--line);
  }
  .boxes td input:not([type]) {
    display: block;
    inline-size: 100%;
    padding-inline: 6px;
    border: 0;
    border-radius: 0;
    text-align: end;
    text-overflow: ellipsis;
    outline-offset: -2px;
  }
  .boxes td input:not([type], [aria-invalid]) {
    background: none;
  }
  .boxes td input[aria-invalid] {
    box-shadow: inset 0 0 0 1px var(--danger);
  }
  .boxes td.name input:not([type]) {
    font-weight: 550;
    text-align: start;
  }
  .boxes td.name ::placeholder {
    font-weight: 400;
  }
  .boxes tbody:hover td[data-label] {
    background: var(--hover);
  }
  .boxes .faults {
    padding: var(--s1) var(--s2) var(--s2) 34px;
  }
  .boxes tbody:focus-within input.unfilled[aria-invalid] {
    background: var(--accent-soft);
    box-shadow: none;
    outline-color: var(--accent);
  }
  .boxes tbody:focus-within .error.unfilled {
    color: var(--muted);
  }
  @container editor (max-width: 559.98px) {
    ${cards('.boxes')}
  }
  @container editor (max-width: 699.98px) {
    ${cards('.boxes.more')}
  }
  /* Beside the answer, the editor's pane grows for long numbers instead. */
  @container planner (max-width: 699.98px) {
    ${cards('.boxes.wide')}
  }
`;
