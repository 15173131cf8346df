/** Seeded loads for property tests. */
import type { LoadDocument, ShipmentDocument } from '../../web/model/documents';

type Placed = LoadDocument['placements'][number];

/** Whole numbers below a limit (Park and Miller's generator). */
export function seeded(seed: number): (limit: number) => number {
  let state = seed * 7919 + 1;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

/** Boxes dropped at random on a deck of 12 × 8 steps, each on the highest thing under it. Many are long and thin. */
export function heap(seed: number, count: number, types = count, step = 0.1): Placed[] {
  const below = seeded(seed);
  const cells: Placed[] = [];
  for (let index = 0; index < count; index += 1) {
    const long = below(4);
    const [dx, dy, dz] = [0, 1, 2].map((axis) => 1 + below(axis === long ? 8 : 3));
    const [x, y] = [below(13 - dx), below(9 - dy)];
    const under = cells.filter(
      (box) => box.x < x + dx && x < box.x + box.dx && box.y < y + dy && y < box.y + box.dy,
    );
    const z = Math.max(0, ...under.map((box) => box.z + box.dz));
    cells.push({ box: `Type ${index % types}`, x, y, z, dx, dy, dz });
  }
  // A step that is no binary fraction brings the rounding errors of real sizes.
  return cells.map(({ box, x, y, z, dx, dy, dz }) => ({
    box,
    x: x * step,
    y: y * step,
    z: z * step,
    dx: dx * step,
    dy: dy * step,
    dz: dz * step,
  }));
}

/** A shipment of these loads, as far as drawings read one. Its boxes weigh 1 each. */
export function shipmentOf(loads: Placed[][], length = 1.2, width = 0.8): ShipmentDocument {
  const types = new Map(
    loads
      .flat()
      .map(({ box, dx, dy, dz }) => [box, { name: box, length: dx, width: dy, height: dz, weight: 1 }]),
  );
  const load = (placements: Placed[]): LoadDocument => {
    const counts: Record<string, number> = {};
    for (const { box } of placements) counts[box] = (counts[box] ?? 0) + 1;
    const height = Math.max(...placements.map(({ z, dz }) => z + dz));
    return { copies: 1, counts, height, fill: 0, dispersion: 0, placements };
  };
  return {
    format: 1,
    problem: { unit: 'm', pallet: { length, width }, boxes: [...types.values()] },
    pallets: loads.length,
    least_pallets: 1,
    fill: 0,
    left_over: {},
    loads: loads.map(load),
    stopped: 'finished',
    seconds: 0,
    notes: [],
  };
}
