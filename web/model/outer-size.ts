import type { PalletDocument } from './documents';
import { distinctLayers, type Load } from './load';

/** The length, width and height of a loaded pallet, as a carrier measures it: with the deck and any overhang. */
export function outerSize(
  { length, width }: PalletDocument,
  load: Load,
): [number, number, number | undefined] {
  let [left, right, back, front] = [0, length, 0, width];
  for (const { boxes } of distinctLayers(load))
    for (const { x, y, dx, dy } of boxes) {
      [left, right] = [Math.min(left, x), Math.max(right, x + dx)];
      [back, front] = [Math.min(back, y), Math.max(front, y + dy)];
    }
  return [right - left, front - back, load.height];
}
