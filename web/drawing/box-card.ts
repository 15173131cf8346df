import { html, nothing, type TemplateResult } from 'lit';
import type { Load, Pallets } from '../model/load';
import { heightAxis } from '../model/sides';
import { supportsOf, type Support } from '../model/support';
import { figure, percent, type Measures } from '../text/measures';
import { boxSizes, sideUp } from '../text/sides';
import { words } from '../words';
import { typesOf } from './palette';
import { swatch } from './swatch';

const known = new WeakMap<Load, Support[]>();

/** What there is to say of one box of a load: its name, what it carries and how it is supported. */
export function boxCard(pallets: Pallets, load: Load, step: number, measures: Measures): TemplateResult {
  const supports = known.get(load) ?? supportsOf(pallets.problem, load);
  known.set(load, supports);
  const { onDeck, below, above, share, carried } = supports[step];
  const placed = load.boxes[step];
  const { box, index } = typesOf(pallets)(placed.box);
  const say = words.viewer;

  const carrying = (): string => {
    if (above.length === 0) return say.carriesNothing;
    if (carried === undefined) return say.carriesBoxes(figure(above.length), above.length);
    const weight = measures.weight(Number(carried.toPrecision(3)));
    return box.max_load === undefined
      ? say.carries(weight)
      : say.carriesOf(weight, measures.weight(box.max_load));
  };
  const resting = onDeck ? say.onDeck : say.onBoxes(figure(below.length), below.length);
  return html`<p class="name">${swatch(index, pallets)}<bdi>${box.name}</bdi></p>
    <p class="muted">${boxSizes(box, measures)}</p>
    ${heightAxis(box, placed) === 'z' ? nothing : html`<p>${sideUp(box, placed, measures)}</p>`}
    <p>${carrying()}</p>
    <p>${resting}${words.divider}${say.supported(percent(share))}</p>`;
}
