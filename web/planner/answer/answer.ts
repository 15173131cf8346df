import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { layerThumbnail } from '../../drawing/thumbnail';
import type { Layout } from '../../model/documents';
import { palletsOfLayout } from '../../model/pallets';
import { choiceOf } from '../../model/planner-state';
import { boxTotal, figures, isBest, layering } from '../../text/facts';
import { Measures } from '../../text/measures';
import { notesOf } from '../../text/notes';
import { words } from '../../words';
import type { AnswerContext, Context, View } from '../context';
import { choices } from './choices';
import { layerFigure, stackFigure } from './drawings';
import { legend } from './legend';
import { badge, searchButton, trouble } from './status';

const SHORT_LEGEND = 6;

export function answerContext(context: Context): AnswerContext | undefined {
  const { shown: answer, state } = context.session;
  if (!answer) return undefined;
  const choice = choiceOf(answer);
  const pallets = palletsOfLayout(choice.result.problem, choice.layout);
  return {
    ...context,
    ...choice,
    answer,
    pallets,
    load: pallets.loads[0],
    layer: layerOnShow(choice.layout, context.view),
    measures: new Measures(choice.result.problem, state.form.units),
  };
}

/** The layer that was stepped to, unless the type pointed at is only in others. */
function layerOnShow({ layers, patterns }: Layout, { layer, lit }: View): number {
  const stepped = Math.min(layer, layers.length - 1);
  if (lit === undefined) return stepped;
  const holding = patterns.map(({ placements }) => placements.some(({ box }) => box === lit));
  const lowest = layers.findIndex((pattern) => holding[pattern]);
  return holding[layers[stepped]] || lowest < 0 ? stepped : lowest;
}

/** `covered` leaves the drawings out while the floor view has its own on top. */
export function answerPane(context: Context, covered: boolean): TemplateResult {
  const { session } = context;
  const shown = answerContext(context);
  return html`<section
    class="answer ${session.stale ? 'stale' : ''}"
    aria-labelledby=${context.app ? 'answer-title' : nothing}
  >
    <div class="answer-grid">
      <div class="headline row">
        <h2 id="answer-title" tabindex="-1">${shown ? headline(shown) : words.answer.none}</h2>
        <span class="row push"
          ><span role="status" aria-busy=${session.searching}>${badge(session)}</span
          >${searchButton(context)}</span
        >
      </div>
      <div class="summary row">
        ${shown ? figureList(shown) : nothing}<dplp-runtime-status></dplp-runtime-status>
      </div>
      <div class="trouble" role="alert">${trouble(context)}</div>
      ${shown && !covered ? body(shown) : html`<div class="empty"></div>`}
    </div>
  </section>`;
}

function headline({ load }: AnswerContext): TemplateResult {
  return html`<span class="total">${boxTotal(load.count)}</span>
    <span class="layering">${layering(load)}</span>`;
}

function figureList({ layout, measures }: AnswerContext): TemplateResult {
  return html`<dl class="figures">
    ${figures(layout, measures).map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

function body(context: AnswerContext): TemplateResult {
  const notes = notesOf(context.session.state.notes ?? [], context.result, context.measures);
  // A long legend would push the choices out of sight of the drawing that they change.
  const crowded = context.result.problem.boxes.length > SHORT_LEGEND;
  return html` ${layerFigure(context)} ${stackFigure(context)}
    <div class="particulars">
      ${crowded ? choices(context) : nothing} ${legend(context)} ${crowded ? nothing : choices(context)}
      ${
        notes.length > 0
          ? html`<ul class="notes">
              ${notes.map((note) => html`<li>${note}</li>`)}
            </ul>`
          : nothing
      }
      ${context.readonly ? nothing : details(context)}
    </div>`;
}

function details(context: AnswerContext): TemplateResult {
  const { session, answer, result, layout, measures, view, look } = context;
  const { details: say } = words;
  const facts = [
    say.dispersion(layout.dispersion),
    say.bound(measures.value(result.upper_bound)),
    layout.centre_of_gravity && say.centre(measures.point(layout.centre_of_gravity)),
    result.stopped && say.stopped[isBest(context) ? 'optimal' : result.stopped],
  ];
  const toggle = (): void => {
    if (answer.chosen === 'paper') session.amend({ chosen: 0 });
    look({ comparing: !view.comparing, paperError: undefined });
  };
  return html`<div class="details row">
    <p class="hint">${facts.filter(Boolean).join(' · ')}</p>
    <label class="row hint"
      ><input
        type="checkbox"
        .checked=${live(Boolean(view.comparing))}
        @change=${toggle}
      />${say.compare}</label
    >
  </div>`;
}

/** A strip that repeats the answer above the fields, on a screen too narrow for both. */
export function glance(context: Context): TemplateResult | typeof nothing {
  const shown = answerContext(context);
  if (!shown) return nothing;
  const { pallets, load } = shown;
  const { stale, searching } = context.session;
  return html`<div class="glance ${stale ? 'stale' : ''}" aria-hidden="true">
    ${guard([load], () => layerThumbnail(pallets))}
    <strong>${boxTotal(load.count)}</strong>
    <span class="muted">${stale && !searching ? words.search.stale : layering(load)}</span>
  </div>`;
}
