import type { ProblemDocument } from '../model/documents';

/** Paul Tol's "light" scheme: distinct to colour-blind eyes, and pale enough for dark labels. */
export const palette = [
  '#77aadd',
  '#ee8866',
  '#eedd88',
  '#44bb99',
  '#ffaabb',
  '#99ddff',
  '#bbcc33',
  '#aaaa00',
  '#dddddd',
];

export function colourOf(index: number): string {
  return palette[index % palette.length] ?? '#dddddd';
}

/** The colour with its brightness multiplied by `light`, for a face in shadow. */
export function shade(colour: string, light: number): string {
  const channels = [1, 3, 5].map((at) => Math.round(parseInt(colour.slice(at, at + 2), 16) * light));
  return `rgb(${channels.join()})`;
}

/** Looks up a box type's place in the list, which gives it its colour and its number. */
export function typeIndex(problem: ProblemDocument): (name: string) => number {
  const indexes = new Map(problem.boxes.map((box, index) => [box.name, index]));
  return (name) => indexes.get(name) ?? 0;
}
