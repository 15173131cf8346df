/**
 * The order in which to paint solids, from any direction. No sort key gives it, so it is a topological sort of
 * "hides a part of". Three solids can hide each other in a ring, and then no order is right: one of them is
 * painted too late, and must leave out the outline of the one that hides it.
 */
import { ROUNDING } from '../model/layers';
import type { Solid } from '../model/load';
import { AXES } from '../model/neighbours';
import type { Vector } from './camera';

export interface Painted {
  /** Of the solid, as are the other numbers here. */
  index: number;
  /** All that hide a part of it. */
  hiddenBy: number[];
  /** Those of them that are painted before it. Empty unless it is in a ring. */
  cutOut: number[];
}

export function backToFront(solids: Solid[], toViewer: Vector): Painted[] {
  const hides = solids.map((): number[] => []);
  const hiddenBy = solids.map((): number[] => []);
  forOverlappingOutlines(solids, toViewer, (one, other) => {
    const [front, back] = isInFront(solids[one], solids[other], toViewer) ? [one, other] : [other, one];
    hides[front].push(back);
    hiddenBy[back].push(front);
  });

  const order: Painted[] = [];
  const [seen, painted] = [new Uint8Array(solids.length), new Uint8Array(solids.length)];
  const visit = (index: number): void => {
    if (seen[index]) return;
    seen[index] = 1;
    hides[index].forEach(visit);
    order.push({
      index,
      hiddenBy: hiddenBy[index],
      cutOut: hiddenBy[index].filter((front) => painted[front]),
    });
    painted[index] = 1;
  };
  // Beginning with the lowest keeps the recursion shallow, and the order much the same from frame to frame.
  [...solids.keys()].sort((one, other) => solids[one].z - solids[other].z).forEach(visit);
  return order;
}

/** An outline is a hexagon with sides along the three axes. Two overlap if they do so across each of those. */
function forOverlappingOutlines(
  solids: Solid[],
  [x, y, z]: Vector,
  found: (one: number, other: number) => void,
): void {
  const normals: Vector[] = [
    [0, z, -y],
    [-z, 0, x],
    [y, -x, 0],
  ];
  const [swept, ...rest] = normals
    .filter((normal) => normal.some((part) => part !== 0))
    .map((normal) => extents(solids, normal));
  const sorted = [...solids.keys()].sort((one, other) => swept.low[one] - swept.low[other]);
  sorted.forEach((one, place) => {
    for (let later = place + 1; later < sorted.length; later += 1) {
      const other = sorted[later];
      if (swept.low[other] >= swept.high[one]) break;
      if (rest.every(({ low, high }) => low[one] < high[other] && low[other] < high[one])) found(one, other);
    }
  });
}

/** Where each solid begins and ends along a direction, drawn in a little so that those that meet don't overlap. */
function extents(solids: Solid[], [x, y, z]: Vector): { low: Float64Array; high: Float64Array } {
  const [low, high] = [new Float64Array(solids.length), new Float64Array(solids.length)];
  solids.forEach((solid, index) => {
    const { dx, dy, dz } = solid;
    const middle = (solid.x + dx / 2) * x + (solid.y + dy / 2) * y + (solid.z + dz / 2) * z;
    const half = ((Math.abs(dx * x) + Math.abs(dy * y) + Math.abs(dz * z)) / 2) * (1 - ROUNDING);
    low[index] = middle - half;
    high[index] = middle + half;
  });
  return { low, high };
}

/** Of two solids whose outlines overlap, the one on the viewer's side of a plane between them is in front. */
function isInFront(one: Solid, other: Solid, toViewer: Vector): boolean {
  for (let axis = 0; axis < 3; axis += 1) {
    const [at, size] = AXES[axis];
    const slack = Math.min(one[size], other[size]) * ROUNDING;
    if (one[at] + slack >= other[at] + other[size]) return toViewer[axis] > 0;
    if (other[at] + slack >= one[at] + one[size]) return toViewer[axis] < 0;
  }
  return false;
}
