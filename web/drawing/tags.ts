/** Numbers for boxes that have no label of their own, so that colour is never the only clue. */
import type { Rectangle } from './geometry';

export interface Tag {
  type: number;
  x: number;
  y: number;
}

export const TAG_SIZE = 13;
/** One tag speaks for the boxes of its type within so many pixels. */
const REACH = 90;

/** A few tags for each type, from the middle of its boxes outwards. No tag covers another. */
export function tagsFor(boxes: { type: number; area: Rectangle }[]): Tag[] {
  const spots = boxes.map(({ type, area }) => ({ type, x: area.x + area.dx / 2, y: area.y + area.dy / 2 }));
  const types = [...new Set(spots.map(({ type }) => type))].map((type) =>
    spots.filter((spot) => spot.type === type),
  );
  const tags: Tag[] = [];
  // The rarest types have the fewest places to choose from, so they choose first.
  for (const own of types.sort((one, other) => one.length - other.length)) {
    const mean = (axis: 'x' | 'y'): number => own.reduce((sum, spot) => sum + spot[axis], 0) / own.length;
    const middle = { x: mean('x'), y: mean('y') };
    for (const spot of own.sort((one, other) => apart(one, middle) - apart(other, middle))) {
      if (tags.every((tag) => apart(tag, spot) >= (tag.type === spot.type ? REACH : TAG_SIZE)))
        tags.push(spot);
    }
  }
  return tags;
}

function apart(one: Omit<Tag, 'type'>, other: Omit<Tag, 'type'>): number {
  return Math.max(Math.abs(one.x - other.x), Math.abs(one.y - other.y));
}
