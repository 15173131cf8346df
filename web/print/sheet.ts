import { html, nothing, type TemplateResult } from 'lit';
import { CORNER } from '../drawing/camera';
import { deckOf, layerDeck } from '../drawing/geometry';
import { layerDrawing } from '../drawing/layer';
import { stackDrawing } from '../drawing/stack';
import { swatch } from '../drawing/swatch';
import type { BoxDocument } from '../model/documents';
import { distinctLayers, type Pallets } from '../model/load';
import { layering } from '../text/facts';
import { figure, Measures, percent } from '../text/measures';
import { words } from '../words';
import { gridFor, type Grid } from './grid';

/** Past so many types, the list is set in two columns. */
const ONE_COLUMN = 12;
const MOST_NOTES = 8;
const LETTERS_IN_A_LINE = { name: 24, note: 130 };

export interface Sheet {
  name?: string;
  pallets: Pallets;
  measures: Measures;
  /** How good the answer is, in words. */
  quality: string;
  /** The answer's figures, each with its name. */
  figures: [string, string][];
  notes: string[];
}

/** The plan on paper. Names and numbers carry it, so it reads without colour. */
export function printSheet(context: Sheet): TemplateResult {
  const { name, pallets, measures, quality, figures, notes } = context;
  const {
    problem: { pallet },
    loads: [load],
  } = pallets;
  const date = new Date().toLocaleDateString(words.locale, { dateStyle: 'medium' });
  const totals = [[words.print.boxes, figure(load.count)], ...figures];
  const names = listed(context).map(([, box]) => box.name);
  const grid = gridFor(distinctLayers(load).length, pallet, room(names, notes.slice(0, MOST_NOTES)));
  return html`<article class="sheet ${grid.onePage ? 'one-page' : ''}">
    <div class="title">
      <h2><bdi>${name || words.print.title}</bdi></h2>
      <span>${date}</span>
    </div>
    <p>
      ${words.print.pallet(measures.sizes([pallet.length, pallet.width]))} · ${layering(load)} · ${quality}
    </p>
    <div class="overview">
      <div>
        <dl class="totals">
          ${totals.map(
            ([name, value]) =>
              html`<div>
                <dt>${name}</dt>
                <dd>${value}</dd>
              </div>`,
          )}
        </dl>
        ${boxLists(context, false)}
      </div>
      <div class="frame">
        ${stackDrawing({ pallets, load, camera: CORNER, copy: true }, { width: 220, height: 230 })}
      </div>
    </div>
    ${boxLists(context, true)} ${patterns(context, grid)}
    <p class="small">
      ${words.drawing.tape} ${notes.slice(0, MOST_NOTES).join(' ')}
      ${notes.length > MOST_NOTES ? words.print.moreNotes(notes.length - MOST_NOTES) : ''}
    </p>
  </article>`;
}

/** The types in the load, each with its index. Those only left over join a short list, and have a note. */
function listed({ pallets }: Sheet): [number, BoxDocument][] {
  const [counts, left] = [pallets.loads[0].counts, pallets.leftOver];
  const types = [...pallets.problem.boxes.entries()].filter(
    ([, { name }]) => counts.get(name) || left.get(name),
  );
  return types.length > ONE_COLUMN ? types.filter(([, { name }]) => counts.get(name)) : types;
}

/** A short list stands beside the stack, and a long one below it. */
function boxLists(context: Sheet, long: boolean): TemplateResult | typeof nothing {
  const { pallets, measures } = context;
  const [counts, left] = [pallets.loads[0].counts, pallets.leftOver];
  const types = listed(context);
  if (types.length > ONE_COLUMN !== long) return nothing;
  const weighed = !long && types.some(([, box]) => box.weight !== undefined);
  const table = (part: typeof types): TemplateResult =>
    html`<table>
      <thead>
        <tr>
          <th>${words.fields.name}</th>
          <th>${words.print.size(measures.units.length)}</th>
          ${weighed ? html`<th>${words.fields.weight}</th>` : nothing}
          <th>${words.print.count}</th>
          ${left.size > 0 ? html`<th>${words.print.left}</th>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${part.map(
          ([index, box]) =>
            html`<tr>
              <td>${swatch(index)} <bdi>${box.name}</bdi></td>
              <td>${measures.sizes([box.length, box.width, box.height], false)}</td>
              ${weighed ? html`<td>${box.weight === undefined ? '' : measures.weight(box.weight)}</td>` : nothing}
              <td><strong>${figure(counts.get(box.name) ?? 0)}</strong></td>
              ${left.size > 0 ? html`<td>${left.has(box.name) ? figure(left.get(box.name) ?? 0) : ''}</td>` : nothing}
            </tr>`,
        )}
      </tbody>
    </table>`;
  const half = Math.ceil(types.length / 2);
  return long
    ? html`<div class="halves">${table(types.slice(0, half))}${table(types.slice(half))}</div>`
    : table(types);
}

/** About the height that the box list and the notes leave for the patterns on the first page. */
function room(names: string[], notes: string[]): number {
  const lines = names.reduce((sum, name) => sum + Math.ceil(name.length / LETTERS_IN_A_LINE.name), 0);
  const list = names.length > ONE_COLUMN ? 20 + lines * 9.5 : Math.max(0, lines - 9) * 16;
  return 590 - list - Math.ceil(notes.join(' ').length / LETTERS_IN_A_LINE.note) * 13;
}

function patterns(context: Sheet, { columns, size }: Grid): TemplateResult {
  const {
    pallets: {
      problem,
      loads: [load],
    },
    measures,
  } = context;
  return html`<div class="patterns columns-${columns}">
    ${distinctLayers(load).map((lowest) => {
      const layers = load.layers.flatMap(({ pattern }, layer) =>
        pattern === lowest.pattern ? [layer + 1] : [],
      );
      const title = words.print.layers(runs(layers), layers.length);

      const deck = layers.length === 1 ? layerDeck(problem, load, layers[0] - 1) : deckOf(problem, lowest);
      return html`<figure>
        <figcaption>
          <strong>${title}</strong> ·
          ${words.drawing.contents(figure(lowest.count), lowest.count, percent(lowest.coverage))}
        </figcaption>
        ${layerDrawing({ pallets: context.pallets, measures, deck, description: title, copy: true, largestFont: 13 }, size)}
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
    const [from, to] = [layers[first], layers[last]];
    parts.push(
      last === first ? `${from}` : step === 1 ? `${from}–${to}` : `${from}, ${from + step}, … ${to}`,
    );
    first = last + 1;
  }
  return parts.join(', ');
}
