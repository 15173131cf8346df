import { readFileSync } from 'node:fs';
import type { ResultDocument, ShipmentDocument } from '../../web/model/documents';

export function frozen(name: string): string {
  return readFileSync(new URL(`../formats/${name}`, import.meta.url), 'utf8').trim();
}

/** Two interlocked layers of ten boxes of tea, 250 high, on a deck of 144. */
export function twoLayers(): ResultDocument {
  return JSON.parse(frozen('backup-1.json')).plans[0].result;
}

/** Two pallets of one crate, and one with a tin on a crate beside a drum that is as tall as both. */
export function threePallets(): ShipmentDocument {
  const crate = { box: 'Crate', x: 0, y: 0, z: 100, dx: 600, dy: 400, dz: 300 };
  const drum = { box: 'Drum', x: 600, y: 0, z: 100, dx: 300, dy: 400, dz: 500 };
  const tin = { box: 'Tin', x: 0, y: 0, z: 400, dx: 200, dy: 100, dz: 200 };
  return {
    format: 1,
    problem: {
      pallet: { length: 1000, width: 400, height: 100, max_height: 600 },
      boxes: [
        { name: 'Crate', length: 600, width: 400, height: 300, quantity: 3 },
        { name: 'Drum', length: 400, width: 300, height: 500, quantity: 1 },
        { name: 'Tin', length: 200, width: 100, height: 200, quantity: 2 },
      ],
    },
    pallets: 3,
    least_pallets: 3,
    fill: 0.636,
    left_over: { Crate: 0, Tin: 1 },
    loads: [
      { copies: 2, counts: { Crate: 1 }, height: 400, fill: 0.6, dispersion: 0, placements: [crate] },
      {
        copies: 1,
        counts: { Crate: 1, Drum: 1, Tin: 1 },
        height: 600,
        fill: 0.68,
        dispersion: 0,
        placements: [crate, drum, tin],
      },
    ],
    stopped: 'finished',
    seconds: 0,
    notes: [],
  };
}
