import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { layerThumbnail } from '../../drawing/thumbnail';
import type { Layout } from '../../model/documents';
import { palletsOfLayout } from '../../model/pallets';
import type { Answer } from '../../model/planner-state';
import { percent } from '../../text/measures';
import { words } from '../../words';
import type { AnswerContext } from '../context';

/** The trade between value and keeping each type together, with the paper's layout if it was asked for. */
export function choices(context: AnswerContext): TemplateResult | typeof nothing {
  const { answer, view } = context;
  const { layouts } = answer.result;
  if (layouts.length < 2 && !view.comparing) return nothing;
  const title = (layout: Layout, index: number): string => {
    if (index === 0) return answer.kept ? words.choices.kept : words.choices.mostValue;
    return layout.dispersion === 0 ? words.choices.together : words.choices.between;
  };
  return html`<div class="choices" role="radiogroup" aria-label=${words.choices.title}>
      ${layouts.map((layout, index) => choice(context, index, layout, title(layout, index)))}
      ${view.comparing && answer.paper ? choice(context, 'paper', answer.paper.layouts[0], words.choices.paper) : nothing}
    </div>
    ${view.comparing && view.paperError ? html`<p class="hint">${view.paperError}</p>` : nothing}`;
}

function choice(
  { session, answer, measures }: AnswerContext,
  chosen: Answer['chosen'],
  layout: Layout,
  title: string,
): TemplateResult {
  const {
    problem,
    layouts: [best],
  } = answer.result;
  const cost = best.value - layout.value;
  const value = measures.value(layout.value);
  // The pattern that is split the most is the one that tells the choices apart.
  const pallets = palletsOfLayout(problem, layout);
  const { layers } = pallets.loads[0];
  const layer =
    layers.find(({ pattern }) => layout.patterns[pattern].dispersion === layout.dispersion) ?? layers[0];
  return html`<label class="choice">
    <input
      type="radio"
      name="layout"
      .checked=${live(answer.chosen === chosen)}
      ?disabled=${session.stale}
      @change=${() => session.amend({ chosen })}
    />
    ${guard([layer], () => layerThumbnail(pallets, layer))}
    <span
      ><strong>${title}</strong
      ><span class="muted"
        >${
          cost > 0
            ? words.choices.cost(measures.value(cost), percent(cost / best.value, Math.ceil))
            : words.choices.worth(value, measures.priced)
        }</span
      ></span
    >
  </label>`;
}
