import { expect, test } from 'vitest';
import type { BoxDocument } from '../../../web/model/documents';
import { claimOf, shipmentClaim } from '../../../web/text/claims';
import { threePallets, twoLayers } from '../samples';

/** The claim for a load worth 1,000. */
function claim(bound: number, ...boxes: Partial<BoxDocument>[]): string {
  const { problem, layouts, ...rest } = twoLayers();
  const types = boxes.map((box) => ({ ...problem.boxes[0], ...box }));
  const result = {
    ...rest,
    layouts,
    optimal: false,
    upper_bound: bound,
    problem: { ...problem, boxes: types },
  };
  return claimOf({ result, index: 0, layout: { ...layouts[0], value: 1000 } }).text;
}

test('a claim names the conditions under which it holds', () => {
  expect(claim(1000, {})).toBe('Best possible in flat layers, with boxes upright');
  expect(claim(1000, { upright: false })).toBe('Best possible in flat layers');
  expect(claim(1000, { upright: false }, {})).toContain('upright where they must be');
});

test('the gap is the room above the load, rounded up, and is dropped when it says nothing', () => {
  expect(claim(1030.1, { value: 3 }, { value: 7 })).toMatch(/^At most 3\.1% more could fit/);
  expect(claim(1100, { value: 50 })).toMatch(/^At most 2 more boxes could fit/);
  expect(claim(1880, { value: 3 }, { value: 7 })).toBe('Best found; not proven the best possible');
});

test('an order is the fewest pallets only at its bound, and not if a limit or a shortage cut it', () => {
  const shipment = threePallets();
  expect(shipmentClaim(shipment).proven).toBe(true);
  expect(shipmentClaim({ ...shipment, least_pallets: 2 })).toEqual({
    text: expect.stringContaining('at least 2 pallets'),
    proven: false,
  });
  expect(shipmentClaim(shipment, { max_pallets: 3 }).proven).toBe(false);
  expect(shipmentClaim({ ...shipment, missing: { Tin: 1 } }).proven).toBe(false);
});
