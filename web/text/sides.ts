import type { BoxDocument } from '../model/documents';
import type { Solid } from '../model/load';
import { heightAxis } from '../model/sides';
import { words } from '../words';
import type { Measures } from './measures';

/** Which side of a placed box is up, in words. */
export function sideUp(type: BoxDocument, placed: Solid, measures: Measures): string {
  if (heightAxis(type, placed) === 'z') return words.sides.upright;
  const face = measures.sizes([Math.max(placed.dx, placed.dy), Math.min(placed.dx, placed.dy)]);
  return placed.dz > Math.min(type.length, type.width) ? words.sides.onEnd(face) : words.sides.onSide(face);
}

/** A box type's sizes and weight. */
export function boxSizes({ length, width, height, weight }: BoxDocument, measures: Measures): string {
  const sizes = measures.sizes([length, width, height]);
  return weight ? `${sizes} · ${measures.weight(weight)}` : sizes;
}
