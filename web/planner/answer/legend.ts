import { html, nothing, type TemplateResult } from 'lit';
import { swatch } from '../../drawing/swatch';
import { restOf } from '../../model/form';
import { stateOf } from '../../model/planner-state';
import { countsOf } from '../../model/records';
import { figure } from '../../text/measures';
import { words } from '../../words';
import type { AnswerContext } from '../context';

/** Past so many types, those that have no part in the load are summed up in a line. */
const LISTED = 12;

export function legend({
  session,
  result: { problem },
  layout,
  look,
  readonly,
}: AnswerContext): TemplateResult {
  const [counts, left] = [countsOf(layout.counts), countsOf(layout.left_over)];
  const types = problem.boxes.map(({ name }, index) => ({
    name,
    index,
    count: counts.get(name) ?? 0,
    left: left.get(name) ?? 0,
  }));
  const listed = types.filter((type) => types.length <= LISTED || type.count > 0);
  const leftInAll = types.reduce((sum, type) => sum + type.left, 0);
  const planRest = (event: Event): void => {
    // The button is about to go, and may be a long way below the new drawing.
    const root = (event.target as Element).closest('.root');
    root?.querySelector<HTMLElement>('#answer-title')?.focus({ preventScroll: true });
    root?.scrollIntoView();
    look({ layer: 0 });
    session.open(stateOf(restOf(problem, counts), session.state.form.units));
  };
  const unlight = (): void => look({ lit: undefined });

  return html`<div class="legend row">
    <ul role="list" aria-label=${words.legend.title}>
      ${listed.map(({ name, index, count, left }) => {
        const light = (): void => look({ lit: name });
        return html`<li
          tabindex="0"
          @pointerenter=${light}
          @focus=${light}
          @pointerleave=${unlight}
          @blur=${unlight}
        >
          ${swatch(index)}<bdi>${name}</bdi><strong>${words.legend.count(figure(count))}</strong>
          ${left > 0 ? html`<span class="muted">${words.legend.left(figure(left))}</span>` : nothing}
        </li>`;
      })}
    </ul>
    ${listed.length < types.length ? html`<span class="muted">${words.legend.unused(types.length - listed.length)}</span>` : nothing}
    ${
      leftInAll > 0 && !readonly
        ? html`<button class="push" ?disabled=${session.stale} @click=${planRest}>
            ${words.legend.planRest(figure(leftInAll))}
          </button>`
        : nothing
    }
  </div>`;
}
