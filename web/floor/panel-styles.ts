import { css } from 'lit';

const thumb = css`
  box-sizing: border-box;
  inline-size: 26px;
  block-size: 26px;
  border: 3px solid #000;
  border-radius: 50%;
  appearance: none;
  background: var(--accent);
`;

/** The ways to jump in the floor view, and the panels that lie over it. */
export const panelStyles = css`
  .floor .progress {
    display: flex;
    grid-area: progress;
    align-items: center;
    gap: var(--s3);
  }
  .floor .progress input {
    flex: 1;
    inline-size: 0;
    padding: 0;
    border: 0;
    appearance: none;
    background: linear-gradient(to var(--end), var(--accent) var(--done), #4a515e 0) center / 100% 8px
      no-repeat;
    cursor: pointer;
  }
  .floor ::-webkit-slider-thumb {
    ${thumb}
  }
  .floor ::-moz-range-thumb {
    ${thumb}
  }
  .floor .panel {
    gap: var(--s3);
    border: 2px solid var(--edge);
    overflow-wrap: anywhere;
  }
  .floor .panel::backdrop {
    background: #000b;
  }
  .floor .panel > * {
    flex: none;
  }
  .floor .panel h2,
  .floor .panel .box-name {
    font-size: 1.45em;
  }
  .floor .panel > .primary {
    min-block-size: 68px;
    font-size: 1.2em;
    font-weight: 700;
  }
  .floor .panel > progress {
    inline-size: 100%;
    accent-color: var(--accent);
  }
  .earlier,
  .leaves {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--s3);
  }
  .earlier button {
    flex: none;
  }
  .floor .leaves button {
    padding: 0;
  }
  .floor .panel > .step-list {
    flex: 1 1 auto;
    min-block-size: var(--control);
    overflow-y: auto;
    list-style: none;
  }
  .floor .step-list button {
    justify-content: start;
    gap: var(--s3);
    inline-size: 100%;
    padding: var(--s1) var(--s2);
    border-color: transparent;
    outline-offset: -3px;
    text-align: start;
  }
  .floor .step-list [aria-current] {
    border-color: var(--accent);
  }
  .step-list .number {
    flex: none;
    min-inline-size: 3ch;
    color: var(--muted);
    text-align: end;
  }
  .step-list .name {
    flex: 1;
  }
  .step-list small {
    display: block;
    font-weight: 400;
  }
`;
