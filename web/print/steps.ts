/** How a load is built, on paper. */
import { html, nothing, type TemplateResult } from 'lit';
import { CORNER, TOP, type Camera } from '../drawing/camera';
import { deckOf, layerDeck, type Size } from '../drawing/geometry';
import { layerDrawing } from '../drawing/layer';
import { typesOf } from '../drawing/palette';
import { isDetailed, stackDrawing } from '../drawing/stack';
import { countsIn, distinctLayers, type Load, type Pallets, type PlacedBox } from '../model/load';
import { figure, percent, type Measures } from '../text/measures';
import { lyingSides } from '../text/sides';
import { words } from '../words';
import type { Grid } from './grid';
import { counted } from './lists';

const FROM_CORNER = { width: 120, height: 142 };
const FROM_ABOVE = { width: 208, height: 142 };

/** Flat layers: each pattern once, with the layers that use it. */
export function patterns(
  pallets: Pallets,
  load: Load,
  measures: Measures,
  { columns, size }: Grid,
): TemplateResult {
  const { problem } = pallets;
  return html`<div class="patterns columns-${columns}">
    ${distinctLayers(load).map((lowest) => {
      const layers = load.layers.flatMap(({ pattern }, layer) =>
        pattern === lowest.pattern ? [layer + 1] : [],
      );
      const title = words.print.layers(runs(layers), layers.length);
      const deck = layers.length === 1 ? layerDeck(problem, load, layers[0] - 1) : deckOf(problem, lowest);
      const sides = new Set(lyingSides(problem, lowest.boxes, measures).values());
      return html`<figure>
        <figcaption>
          <strong>${title}</strong> ·
          ${words.drawing.contents(figure(lowest.count), lowest.count, percent(lowest.coverage))}
          ${sides.size === 1 ? html`· <em>${[...sides]}</em>` : nothing}
        </figcaption>
        ${layerDrawing({ pallets, measures, deck, description: title, copy: true, largestFont: 13 }, size)}
      </figure>`;
    })}
  </div>`;
}

/** A mixed load: in stages, each of boxes that all show from above, drawn on what is already there. */
export function stages(pallets: Pallets, load: Load, measures: Measures): TemplateResult {
  const typeOf = typesOf(pallets);
  let down = 0;
  return html`<div class="patterns stages columns-2">
    ${load.layers.map((layer, index) => {
      const added = new Set(layer.boxes);
      const style = {
        state: (box: PlacedBox) => (added.has(box) ? '' : 'earlier'),
        label: (box: PlacedBox) => (added.has(box) ? figure(typeOf(box.box).index + 1) : ''),
      };
      const part = { layers: index + 1, boxes: [] };
      const drawing = (camera: Camera, size: Size): TemplateResult =>
        stackDrawing({ pallets, load, camera, part, copy: true, largestFont: 11, ...style }, size);
      const title = words.print.stage(
        figure(index + 1),
        figure(down + 1),
        figure((down += layer.count)),
        layer.count,
      );
      const sides = lyingSides(pallets.problem, layer.boxes, measures);
      // Drawing all earlier boxes again at each stage of a very large load would stall the browser.
      const drawings = isDetailed(load)
        ? [drawing(TOP, FROM_ABOVE), drawing(CORNER, FROM_CORNER)]
        : layerDrawing(
            { pallets, measures, deck: deckOf(pallets.problem, layer), description: title, copy: true },
            FROM_ABOVE,
          );
      return html`<figure>
        <figcaption><strong>${title}</strong></figcaption>
        <div class="pair">${drawings}</div>
        <p>
          ${[...countsIn(layer.boxes)].map(([name, count]) => counted(pallets, name, count, sides.get(name)))}
        </p>
      </figure>`;
    })}
  </div>`;
}

/** Layer numbers in short: 1–6, or 1, 3, … 21, with any that break the rhythm after them. */
function runs(layers: number[]): string {
  const parts: string[] = [];
  for (let first = 0; first < layers.length;) {
    const step = layers[first + 1] - layers[first];
    let last = first;
    while (layers[last + 1] - layers[last] === step) last += 1;
    if (last - first < (step === 1 ? 2 : 4)) last = first;
    const [from, second, to] = [layers[first], layers[first] + step, layers[last]].map((layer) =>
      figure(layer),
    );
    parts.push(
      last === first ? from : step === 1 ? `${from}–${to}` : `${[from, second, '…'].join(words.comma)} ${to}`,
    );
    first = last + 1;
  }
  return parts.join(words.comma);
}
