import { html, nothing, type TemplateResult } from 'lit';
import type { Hint } from '../../../model/answers';
import { say } from '../../../text/messages';
import { words } from '../../../words';
import type { Context } from '../../context';
import { focusAnswer } from '../parts';

/** What is nearly possible, each with a button that makes the change. */
export function hints(context: Context): TemplateResult | typeof nothing {
  const { session, followUps } = context;
  const found = followUps.hintsFor(context);
  if (found.length === 0) return nothing;
  const apply = (event: Event, hint: Hint): void => {
    focusAnswer(event);
    session.apply(hint);
  };
  return html`<ul class="hints" role="list" aria-label=${words.answer.hints}>
    ${found.map(
      (hint, index) =>
        html`<li class="offer row">
          <span id="hint-${index}">${say(hint.text, session.state.form.units)}</span>
          <button aria-describedby="hint-${index}" @click=${(event: Event) => apply(event, hint)}>
            ${words.answer.apply}
          </button>
        </li>`,
    )}
  </ul>`;
}
