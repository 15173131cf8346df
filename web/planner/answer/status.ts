import { html, nothing, type TemplateResult } from 'lit';
import { filledRows } from '../../model/form';
import { choiceOf } from '../../model/planner-state';
import { InputError, NoAnswer } from '../../runtime/client';
import { Unreadable } from '../../storage/formats';
import { isBest, quality } from '../../text/facts';
import { say } from '../../text/messages';
import { icon } from '../../ui/icons';
import { words } from '../../words';
import type { Context } from '../context';
import { isUnfilled } from '../editor/faults';
import type { Session } from '../session';

/** How good the answer is, or why it can't be relied on. */
export function badge(session: Session): TemplateResult | typeof nothing {
  const { answer } = session.state;
  const spinner = session.searching ? html`<span class="spinner"></span>` : nothing;
  if (!answer) {
    if (session.searching) return html`<span class="badge">${spinner}${words.search.solving}</span>`;
    return session.stale ? html`<span class="badge warning">${words.search.stale}</span>` : nothing;
  }
  const choice = choiceOf(answer);
  const best = isBest(choice);
  return html`<span class="badge ${best ? 'good' : ''}"
    >${best && !session.searching ? icon('check') : spinner}${quality(choice)}</span
  >`;
}

/** One button for Stop and what follows it, so that the keyboard's focus stays put. */
export function searchButton({ session, readonly }: Context): TemplateResult | typeof nothing {
  const action = nextAction(session);
  if (!action || (readonly && !session.searching)) return nothing;
  return html`<button @click=${action[1]}>${action[0]}</button>`;
}

function nextAction(session: Session): [string, () => void] | undefined {
  const { answer } = session.state;
  if (session.searching) return [words.search.stop, () => session.stop()];
  if (answer?.kept) return [words.search.again, () => session.open({ ...session.state, answer: undefined })];
  if (!answer) {
    if (session.error instanceof NoAnswer && !session.error.proven)
      return [words.search.longer, () => session.searchLonger()];
    const worthTrying = session.error?.name === 'AbortError' || session.error instanceof Unreadable;
    return worthTrying ? [words.search.solve, () => session.start()] : undefined;
  }
  const { optimal, stopped } = answer.result;
  const complete = stopped === 'optimal' || stopped === 'finished' || (optimal && stopped === 'time_limit');
  return complete ? undefined : [words.search.longer, () => session.searchLonger()];
}

/** Why there is no answer. A failure to load has an element of its own. */
export function trouble({ session, readonly }: Context): TemplateResult | typeof nothing {
  const { error, state } = session;
  if (!error || error.name === 'LoadError') return nothing;
  if (error.name === 'AbortError')
    return state.answer ? nothing : html`<p class="notice">${words.search.stoppedEarly}</p>`;
  // With an answer in hand the problem is sound, so the fault is in a script's options, and the script is told.
  if (error instanceof InputError && state.answer) return nothing;
  if (
    error instanceof InputError &&
    !readonly &&
    state.problem === undefined &&
    filledRows(state.form).length === 0
  ) {
    if (error.faults.every((fault) => fault.field === 'boxes'))
      return html`<p class="notice">${words.search.noBoxes}</p>`;
  }
  const messages =
    error instanceof InputError
      ? error.faults.map((fault) => fault.message)
      : [error instanceof Unreadable ? error.reason() : error.message];
  const others = messages.length > 1 ? ` ${words.search.moreFaults(messages.length - 1)}` : '';
  // A box that is only half typed is no cause for alarm.
  const calm =
    error instanceof InputError && !readonly && error.faults.every((fault) => isUnfilled(fault, state.form));
  return html`<p class="notice ${calm ? '' : 'error'}">${say(messages[0], state.form.units)}${others}</p>`;
}
