import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { layerDeck } from '../../../drawing/geometry';
import { layerDrawing } from '../../../drawing/layer';
import { sized } from '../../../drawing/sized';
import '../../../drawing/viewer';
import { distinctLayers, type Load } from '../../../model/load';
import { figure, percent } from '../../../text/measures';
import { iconButton } from '../../../ui/icons';
import { words } from '../../../words';
import type { AnswerContext, View } from '../../context';

/** Past so many layers, a slider joins the two buttons. */
const STEPPED_LAYERS = 8;

/** One layer from above, beside the whole stack. */
export function layerDrawings(context: AnswerContext, load: Load): TemplateResult {
  const { pallets, measures, view } = context;
  const layer = layerOnShow(load, view);
  return html`<div class="layer-stage">
    ${layerFigure(context, load, layer)}
    <dplp-load-viewer
      class="stack-figure"
      copy
      .pallets=${pallets}
      .load=${load}
      .units=${measures.units}
      .lit=${view.lit}
      .layer=${layer}
    ></dplp-load-viewer>
  </div>`;
}

/** The layer that was stepped to, unless the type pointed at is only in others. */
function layerOnShow(load: Load, { layer, lit }: View): number {
  const stepped = Math.min(layer, load.layers.length - 1);
  if (lit === undefined) return stepped;
  const holding = distinctLayers(load).filter(({ boxes }) => boxes.some(({ box }) => box === lit));
  const holds = holding.some(({ pattern }) => pattern === load.layers[stepped].pattern);
  return holds || holding.length === 0 ? stepped : load.layers.indexOf(holding[0]);
}

function layerFigure(context: AnswerContext, load: Load, layer: number): TemplateResult {
  const { pallets, measures, view } = context;
  const { count, coverage } = load.layers[layer];
  const lit = view.lit !== undefined && load.counts.get(view.lit) ? view.lit : undefined;
  const contents = words.drawing.contents(figure(count), count, percent(coverage));
  const title = words.drawing.layer(layer + 1, load.layers.length);
  return html`<figure class="layer-figure">
    <div class="frame">
      ${guard([load, layer, lit, measures.units, words], () =>
        sized((size) =>
          layerDrawing(
            {
              pallets,
              measures,
              deck: layerDeck(pallets.problem, load, layer),
              description: `${title}: ${contents}`,
              state: ({ box }) => (lit === undefined ? '' : box === lit ? 'lit' : 'unlit'),
            },
            size,
          ),
        ),
      )}
    </div>
    <figcaption class="row">
      ${load.layers.length > 1 ? stepper(context, load.layers.length, layer, title) : nothing}
      <span class="muted" title=${words.drawing.tape}>${contents}</span>
    </figcaption>
  </figure>`;
}

function stepper({ look }: AnswerContext, count: number, layer: number, title: string): TemplateResult {
  // A pointer left resting on a row would hold the drawing at that row's layer.
  const show = (wanted: number): void => look({ layer: wanted, lit: undefined });
  const onSlide = (event: Event): void => show((event.target as HTMLInputElement).valueAsNumber - 1);
  return html`<span class="stepper">
      ${iconButton('back', words.drawing.below, () => show(layer - 1), layer > 0)}
      <strong aria-live="polite">${title}</strong>
      ${iconButton('next', words.drawing.above, () => show(layer + 1), layer < count - 1)}
    </span>
    ${
      count > STEPPED_LAYERS
        ? html`<input
            type="range"
            min="1"
            max=${count}
            .value=${live(String(layer + 1))}
            aria-label=${words.drawing.slider}
            @input=${onSlide}
          />`
        : nothing
    }`;
}
