import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { layerDeck } from '../../drawing/geometry';
import { layerDrawing } from '../../drawing/layer';
import { sized } from '../../drawing/sized';
import '../../drawing/viewer';
import { figure, percent } from '../../text/measures';
import { iconButton } from '../../ui/icons';
import { words } from '../../words';
import type { AnswerContext } from '../context';

export function layerFigure(context: AnswerContext): TemplateResult {
  const {
    result: { problem },
    load,
    layer,
    measures,
    view,
  } = context;
  const { count, coverage } = load.layers[layer];
  const lit = view.lit !== undefined && load.counts.get(view.lit) ? view.lit : undefined;
  const contents = words.drawing.contents(figure(count), count, percent(coverage));
  const title = words.drawing.layer(layer + 1, load.layers.length);
  return html`<figure class="layer-figure">
    <div class="frame">
      ${guard([load, layer, lit, measures.units], () =>
        sized((size) =>
          layerDrawing(
            {
              pallets: context.pallets,
              measures,
              deck: layerDeck(problem, load, layer),
              description: `${title}: ${contents}`,
              state: ({ box }) => (lit === undefined ? '' : box === lit ? 'lit' : 'unlit'),
            },
            size,
          ),
        ),
      )}
    </div>
    <figcaption class="row">
      ${load.layers.length > 1 ? stepper(context, title) : nothing}<span
        class="muted"
        title=${words.drawing.tape}
        >${contents}</span
      >
    </figcaption>
  </figure>`;
}

function stepper({ load, layer, look }: AnswerContext, title: string): TemplateResult {
  const count = load.layers.length;
  // A pointer left resting on a row would hold the drawing at that row's layer.
  const show = (wanted: number): void => look({ layer: wanted, lit: undefined });
  const onSlide = (event: Event): void => show((event.target as HTMLInputElement).valueAsNumber - 1);
  return html`<span class="stepper">
      ${iconButton('back', words.drawing.below, () => show(layer - 1), layer > 0)}
      <strong aria-live="polite">${title}</strong>
      ${iconButton('next', words.drawing.above, () => show(layer + 1), layer < count - 1)}
    </span>
    ${
      count > 8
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

export function stackFigure({ pallets, load, layer, measures, view }: AnswerContext): TemplateResult {
  return html`<dplp-load-viewer
    class="stack-figure"
    copy
    .pallets=${pallets}
    .load=${load}
    .units=${measures.units}
    .lit=${view.lit}
    .layer=${layer}
  ></dplp-load-viewer>`;
}
