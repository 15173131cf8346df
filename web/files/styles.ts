import { css } from 'lit';
import { previewTableStyles } from './table-styles';

const frame = css`
  dialog:has(.cells, .cards) {
    inline-size: fit-content;
    min-inline-size: min(860px, 100vw - 24px);
    max-inline-size: min(1600px, 100vw - 24px);
  }
  dialog[open] {
    gap: var(--s3);
  }
  /* Only this part scrolls, so that the title and the buttons are always in sight. */
  .middle {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--s3);
    margin: calc(-1 * var(--s1));
    padding: var(--s1);
    overflow: auto;
  }
  .middle > * {
    flex: none;
  }
  .last {
    justify-content: end;
  }
  label.row {
    flex-wrap: nowrap;
  }
  @media (max-width: 480px) {
    .last > span,
    #job-title {
      flex-basis: 100%;
    }
    .last > span {
      text-align: end;
    }
  }
  @media (max-height: 500px) {
    dialog[open] {
      gap: var(--s2);
      padding: var(--s2) var(--s4);
    }
  }
  .drop {
    display: grid;
    justify-items: center;
    gap: var(--s2);
    padding: var(--s5);
    border: 2px dashed var(--edge);
    border-radius: var(--radius);
    text-align: center;
  }
  textarea {
    padding: var(--s2);
    resize: vertical;
  }
  .source {
    gap: var(--s2) var(--s4);
  }
  .source strong {
    overflow-wrap: anywhere;
  }
  .jobs label {
    min-block-size: var(--control);
    padding-inline: var(--s2) var(--s3);
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    cursor: pointer;
  }
  .jobs label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  /* A long note wraps, and does not widen the dialog. */
  .findings,
  .cards {
    contain: inline-size;
  }
  .findings {
    display: grid;
    gap: var(--s2);
    max-block-size: max(120px, 24dvh);
    overflow: auto;
    font-size: 13px;
  }
  .findings ul {
    display: grid;
    gap: var(--s1);
    list-style: none;
  }
`;

export const importStyles = [frame, previewTableStyles];
