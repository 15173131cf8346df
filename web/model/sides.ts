import type { BoxDocument } from './documents';
import type { Solid } from './load';

/** The axis along which a placed box's own height runs: z unless it lies on a side. */
export function heightAxis({ height }: BoxDocument, { dx, dz }: Solid): 'x' | 'y' | 'z' {
  if (height === undefined || height === dz) return 'z';
  return height === dx ? 'x' : 'y';
}
