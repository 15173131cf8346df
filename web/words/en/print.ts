/** The printed sheets. */
import { plural } from './grammar';

export const print = {
  title: 'Pallet plan',
  pallet: (sizes: string) => `Pallet ${sizes}`,
  boxes: 'Boxes',
  size: (unit: string) => `Size, ${unit}`,
  count: 'Count',
  left: 'Left over',
  layers: (numbers: string, count: number) => `${count === 1 ? 'Layer' : 'Layers'} ${numbers}`,
  moreNotes: (count: number) => `And ${plural(count, 'more note')} on screen.`,
};
