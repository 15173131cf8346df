import { html, nothing, type TemplateResult } from 'lit';
import { isolate } from '../text/bidi';
import { figure } from '../text/measures';
import { icon } from '../ui/icons';
import { words } from '../words';
import type { Position } from './position';

/** The outcome of the packer's last action. */
export type Notice =
  | { kind: 'right' | 'wrong' | 'unknown'; box: string }
  | { kind: 'palletComplete' }
  | { kind: 'missing' | 'undone'; box: string; count: number }
  | { kind: 'jumped'; from: Position };

/** `undo` is offered where the action can be undone. */
export function noticeLine(notice: Notice | undefined, undo: () => void): TemplateResult {
  const warns = notice && ['wrong', 'unknown', 'palletComplete'].includes(notice.kind);
  const undoable = notice?.kind === 'missing' || notice?.kind === 'jumped';
  const line = notice
    ? html`<div class="floor-notice ${warns ? 'warns' : notice.kind}">
        ${notice.kind === 'right' ? icon('check') : warns ? icon('close') : nothing}
        <p>${text(notice)}</p>
        ${undoable ? html`<button @click=${undo}>${words.floor.undo}</button>` : nothing}
      </div>`
    : nothing;
  // Both regions are always there, since a screen reader may not announce one that has just been added.
  return html`<div class="notices">
    <div role="alert">${warns ? line : nothing}</div>
    <div role="status">${warns ? nothing : line}</div>
  </div>`;
}

function text(notice: Notice): string {
  const say = words.floor.notices;
  if (notice.kind === 'jumped' || notice.kind === 'palletComplete') return say[notice.kind];
  if ('count' in notice) return say[notice.kind](figure(notice.count), isolate(notice.box));
  return say[notice.kind](isolate(notice.box));
}
