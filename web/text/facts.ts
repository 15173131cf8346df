/** The answer in plain words, for the screen and for paper. */
import type { Layout } from '../model/documents';
import type { Load } from '../model/load';
import type { Choice } from '../model/planner-state';
import { words } from '../words';
import { figure, percent, type Measures } from './measures';

export function boxTotal(count: number): string {
  return words.answer.total(figure(count), count);
}

export function layering({ layers }: Load): string {
  const counts = layers.map(({ count }) => count);
  const [least, most] = [figure(Math.min(...counts)), figure(Math.max(...counts))];
  return words.answer.layering(least === most ? least : `${least}–${most}`, layers.length);
}

export function isBest({ result, index }: Choice): boolean {
  return result.optimal && index === 0;
}

export function quality(choice: Choice): string {
  if (isBest(choice)) return words.answer.best;
  const gap = 1 - choice.layout.value / choice.result.upper_bound;
  return words.answer.within(percent(Math.max(gap || 0, 0.001), Math.ceil));
}

/** Each figure with its name. */
export function figures(layout: Layout, measures: Measures): [string, string][] {
  const { answer } = words;
  const coverage = layout.patterns[layout.layers[0]].coverage;
  const all: [string, string | undefined][] = [
    [measures.priced ? answer.value : answer.area, measures.value(layout.value)],
    [answer.coverage, percent(coverage)],
    [answer.height, layout.height === undefined ? undefined : measures.length(layout.height)],
    [answer.weight, layout.weight === undefined ? undefined : measures.weight(layout.weight)],
    [answer.grouping, layout.dispersion === 0 ? answer.together : answer.split(layout.dispersion)],
  ];
  return all.filter((entry): entry is [string, string] => entry[1] !== undefined);
}
