import { html, type TemplateResult } from 'lit';
import { iconButton } from '../../ui/icons';
import { words } from '../../words';

/** Steps through `count` things, `size` at a time. `turnTo` gets the index at which the other page starts. */
export function pager(
  start: number,
  size: number,
  count: number,
  turnTo: (start: number) => void,
): TemplateResult {
  const end = Math.min(start + size, count);
  return html`<span class="stepper push">
    ${iconButton('back', words.list.previous, () => turnTo(start - size), start > 0)}
    <span aria-live="polite">${count > 0 ? words.list.range(start + 1, end, count) : words.list.none}</span>
    ${iconButton('next', words.list.next, () => turnTo(end), end < count)}
  </span>`;
}
