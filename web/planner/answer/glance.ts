import { html, type TemplateResult } from 'lit';
import { icon } from '../../ui/icons';
import { words } from '../../words';
import type { Context } from '../context';
import { focusAnswer, type Parts } from './parts';

/**
 * A strip that keeps the answer in sight above the fields, where the screen is too narrow for both.
 * Elsewhere it shows only with the focus, as a long table would put hundreds of Tab stops before the answer.
 */
export function glance({ session }: Context, parts?: Parts): TemplateResult {
  const failed = !session.searching && !session.answered && session.error !== undefined;
  const line = failed ? words.search.noAnswer : (parts?.alarm ?? parts?.subtitle ?? parts?.claim?.text);
  return html`<button class="glance skip ${session.stale ? 'stale' : ''}" @click=${focusAnswer}>
    ${parts?.picture?.()}
    <span class="glance-text">
      <strong>${parts?.title ?? words.answer.none}</strong>
      <span class="muted">${line}</span>
    </span>
    <span class="glance-go">${words.answer.show}${icon('next')}</span>
  </button>`;
}
