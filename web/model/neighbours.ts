import { ROUNDING } from './layers';
import type { Solid } from './load';

export const AXES = [
  ['x', 'dx'],
  ['y', 'dy'],
  ['z', 'dz'],
] as const;

/** How far two solids overlap along x, y and z. It is negative across a gap, and exactly 0 where they meet. */
export function overlaps(one: Solid, other: Solid): number[] {
  return AXES.map(([at, size]) => {
    const shared = Math.min(one[at] + one[size], other[at] + other[size]) - Math.max(one[at], other[at]);
    return Math.abs(shared) <= Math.min(one[size], other[size]) * ROUNDING ? 0 : shared;
  });
}

/** For each solid, the earlier ones that face it, beside, above or below, across at most `reach`. */
export function neighbours(solids: Solid[], reach: number): number[][] {
  // Solids are filed in a grid whose cells are of their mean size, so each is compared with few others.
  const cellSizes = AXES.map(
    ([, size]) => solids.reduce((sum, solid) => sum + solid[size], 0) / solids.length,
  );
  const cells = new Map<string, number[]>();
  return solids.map((solid, index) => {
    const [xs, ys, zs] = AXES.map(([at, size], axis) => {
      const cell = cellSizes[axis] + reach;
      const first = Math.floor(solid[at] / cell);
      const last = Math.floor((solid[at] + solid[size] + reach) / cell + ROUNDING);
      return Array.from({ length: last - first + 1 }, (_, step) => first + step);
    });
    const near = new Set<number>();
    for (const key of xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => `${x} ${y} ${z}`)))) {
      const filed = cells.get(key) ?? [];
      for (const other of filed) near.add(other);
      filed.push(index);
      cells.set(key, filed);
    }
    return [...near].filter((other) => {
      const [least, second] = overlaps(solid, solids[other]).sort((one, next) => one - next);
      return least >= -reach * (1 + ROUNDING) && second > 0;
    });
  });
}
