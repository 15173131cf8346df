import { css } from 'lit';

/** Where the table is too narrow for its columns, each box becomes a card of labelled fields. */
export const boxCardStyles = css`
  @container table (max-width: 39.99em) {
    .boxes :is(table, tbody, td, .card-units) {
      display: block;
    }
    .boxes thead,
    .boxes .table-room .blank:last-child td:not(.number, .name) {
      display: none;
    }
    .boxes tbody {
      margin-block-end: var(--s2);
    }
    .boxes tr:first-child {
      position: relative;
      display: flex;
      flex-wrap: wrap;
      gap: 1px;
      overflow: clip;
      border: 1px solid var(--edge);
      border-radius: var(--radius);
      background: var(--line);
    }
    .boxes .fault-row {
      display: block;
    }
    .boxes td:is(.number, .remove) {
      position: absolute;
      inset-block-start: 0;
      display: grid;
      place-items: center;
      block-size: var(--control);
    }
    .boxes td.number {
      inset-inline-start: var(--s1);
    }
    .boxes td.remove {
      inset-inline-end: 0;
    }
    .boxes .table-room tbody td[data-label] {
      display: flex;
      flex: 1 1 var(--width);
      flex-direction: column;
      justify-content: space-between;
      border: 0;
      background: var(--surface);
      text-align: start;
    }
    .boxes .table-room tbody td.name {
      flex-basis: 100%;
      padding-inline: 34px var(--control);
    }
    .boxes td[data-label]:not(.name)::before {
      content: attr(data-label);
      padding: 3px 6px 0;
      color: var(--muted);
      font-size: 11px;
      line-height: 1.2;
    }
    .boxes td:not(.name) input:not([type]) {
      inline-size: 0;
      min-inline-size: 100%;
      min-block-size: 28px;
      text-align: var(--start);
    }
    .boxes td.switch-kind input {
      margin: 5px 6px;
    }
    .boxes .faults {
      padding: var(--s1) 0 0;
    }
  }
`;
