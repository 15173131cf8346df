import { css } from 'lit';

const reset = css`
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  h1,
  h2,
  h3,
  p,
  ul,
  dl,
  dd,
  figure {
    margin: 0;
    padding: 0;
  }
  h2,
  h3 {
    font-size: 15px;
    font-weight: 650;
  }
  a {
    color: var(--accent);
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  .muted {
    color: var(--muted);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s2);
  }
  .push {
    margin-inline-start: auto;
  }
  .unseen {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
`;

const buttons = css`
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-block-size: var(--control);
    padding: 0 var(--s3);
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    font: inherit;
    font-weight: 550;
    cursor: pointer;
    touch-action: manipulation;
  }
  button.quiet {
    border-color: transparent;
    background: none;
  }
  button.primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  button.square {
    flex: none;
    inline-size: var(--control);
    padding: 0;
  }
  button:disabled,
  button[aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
  @media (hover: hover) {
    button:enabled:hover {
      background-image: linear-gradient(var(--hover), var(--hover));
    }
  }
  .icon {
    flex: none;
    inline-size: 18px;
    block-size: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .icon.pointing {
    scale: var(--forwards) 1;
  }
`;

const fields = css`
  input,
  select,
  textarea {
    min-inline-size: 0;
    max-inline-size: 100%;
    min-block-size: var(--control);
    margin: 0;
    padding: 0 var(--s2);
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    font: inherit;
  }
  :is(input, select, textarea):focus-visible {
    outline-offset: -1px;
  }
  select {
    padding-inline-end: 28px;
    appearance: none;
    background-image:
      linear-gradient(45deg, transparent 50%, var(--muted) 50%),
      linear-gradient(135deg, var(--muted) 50%, transparent 50%);
    background-position:
      var(--end) calc(12.5px + var(--forwards) * 2.5px) center,
      var(--end) calc(12.5px - var(--forwards) * 2.5px) center;
    background-size: 5px 5px;
    background-repeat: no-repeat;
    text-overflow: ellipsis;
  }
  /* An empty one would otherwise start on the left in any language. */
  input[dir='auto'] {
    text-align: var(--start);
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  input:is([type='checkbox'], [type='radio']) {
    flex: none;
    inline-size: 18px;
    block-size: 18px;
    min-block-size: 0;
    accent-color: var(--accent);
    outline-offset: 2px;
  }
  [aria-invalid='true'] {
    border-color: var(--danger);
    background: var(--danger-soft);
    outline-color: var(--danger);
  }
  .field {
    display: grid;
    align-content: start;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--s1);
  }
  .field > :first-child {
    color: var(--muted);
    font-size: 12px;
  }
  .error {
    color: var(--danger);
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  .notice {
    padding: var(--s2) var(--s3);
    border-radius: var(--radius);
    background: var(--accent-soft);
    overflow-wrap: anywhere;
  }
  .notice.error {
    background: var(--danger-soft);
    font-size: inherit;
  }
  /* Safari on a phone zooms in on any field with smaller text. */
  @media (pointer: coarse) {
    input,
    select,
    textarea {
      font-size: 16px;
    }
  }
`;

const dialogs = css`
  dialog {
    inline-size: min(560px, 100vw - 24px);
    max-inline-size: none;
    max-block-size: calc(100dvh - 24px);
    padding: var(--s5);
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--surface);
    color: var(--text);
    box-shadow: 0 16px 48px #0004;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
    gap: var(--s4);
  }
  dialog::backdrop {
    background: #0b0e1499;
  }
  dialog h2 {
    font-size: 18px;
  }
  @media (max-width: 480px) {
    dialog {
      padding: var(--s4);
    }
  }
`;

/** Buttons, fields, notices and dialogs, for any element inside the planner. */
export const controls = [reset, buttons, fields, dialogs];
