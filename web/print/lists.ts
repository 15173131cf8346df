/** The sheet's lists of boxes. */
import { html, nothing, type TemplateResult } from 'lit';
import { typesOf, type DrawnType } from '../drawing/palette';
import { swatch } from '../drawing/swatch';
import { leftBehind, type Load, type Pallets } from '../model/load';
import { boxTotal } from '../text/facts';
import { figure, unitName, type Measures } from '../text/measures';
import { words } from '../words';

/** Past so many types, the pick list is set in two columns. */
const ONE_COLUMN = 12;

export function typesIn(load: Load): string[] {
  return [...load.counts].filter(([, count]) => count > 0).map(([name]) => name);
}

export function isLong(load: Load): boolean {
  return typesIn(load).length > ONE_COLUMN;
}

/** What to fetch for one pallet, with a square to tick. */
export function pickList(pallets: Pallets, load: Load, measures: Measures): TemplateResult {
  const types = typesIn(load)
    .map(typesOf(pallets))
    .sort((one, other) => one.index - other.index);
  const long = isLong(load);
  const weighed = !long && types.some(({ box }) => box.weight !== undefined);
  const row = ({ index, box }: DrawnType): TemplateResult =>
    html`<tr>
      <td>
        <span class="named">${swatch(index, pallets)}<bdi>${box.name}</bdi></span>
      </td>
      <td>${measures.sizes([box.length, box.width, box.height], false)}</td>
      ${weighed ? html`<td>${box.weight === undefined ? '' : measures.weight(box.weight)}</td>` : nothing}
      <td><strong>${figure(load.counts.get(box.name) ?? 0)}</strong><span class="tick"></span></td>
    </tr>`;
  const table = (part: DrawnType[]): TemplateResult =>
    html`<table class="picks">
      <thead>
        <tr>
          <th>${words.fields.name}</th>
          <th>${words.print.size(unitName(measures.units.length))}</th>
          ${weighed ? html`<th>${words.fields.weight}</th>` : nothing}
          <th>${words.print.count}</th>
        </tr>
      </thead>
      <tbody>
        ${part.map(row)}
      </tbody>
    </table>`;
  const half = Math.ceil(types.length / 2);
  return long
    ? html`<div class="halves">${table(types.slice(0, half))}${table(types.slice(half))}</div>`
    : table(types);
}

/** Every box that is on no pallet, whether or not others of its type are loaded. */
export function shortfall(pallets: Pallets): unknown {
  const lists = [
    [words.shortage.missing, pallets.missing],
    [words.shortage.left, leftBehind(pallets)],
  ] as const;
  return lists
    .filter(([, counts]) => counts.size > 0)
    .map(([title, counts]) => {
      const total = [...counts.values()].reduce((sum, count) => sum + count);
      return html`<p class="shortfall">
        <strong>${words.print.shortfall(title, boxTotal(total))}</strong>
        ${[...counts].map(([name, count]) => counted(pallets, name, count))}
      </p>`;
    });
}

/** A type and a count, within a line of such. */
export function counted(pallets: Pallets, name: string, count: number, remark?: string): TemplateResult {
  return html`<span class="counted"
    >${swatch(typesOf(pallets)(name).index, pallets)} <bdi>${name}</bdi>
    <strong>${words.legend.count(count)}</strong> ${remark ? html`<em>${remark}</em>` : nothing}</span
  > `;
}
