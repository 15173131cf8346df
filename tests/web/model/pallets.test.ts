import { expect, test } from 'vitest';
import { palletsOfLayout, palletsOfShipment } from '../../../web/model/pallets';
import { threePallets, twoLayers } from '../samples';

test('a layout’s layers stand on the deck and on each other', () => {
  const { problem, layouts } = twoLayers();
  const {
    loads: [load],
    boxCount,
  } = palletsOfLayout(problem, layouts[0]);
  expect(load.boxes.map(({ z }) => z)).toEqual([...Array(10).fill(144), ...Array(10).fill(394)]);
  expect([boxCount, load.fill, load.flat]).toEqual([20, 1, true]);
});

test('a shipment’s pallets are numbered through their copies, and only what is left is left over', () => {
  const { loads, palletCount, boxCount, leftOver } = palletsOfShipment(threePallets());
  expect(loads.map(({ number }) => number)).toEqual([1, 3]);
  expect([palletCount, boxCount, [...leftOver]]).toEqual([3, 5, [['Tin', 1]]]);
});

test('a free load begins a new layer with each box that covers another', () => {
  const { layers, flat, boxes } = palletsOfShipment(threePallets()).loads[1];
  expect(layers.map((layer) => layer.boxes.map(({ box }) => box))).toEqual([['Crate', 'Drum'], ['Tin']]);
  expect(flat).toBe(false);
  expect(boxes.map(({ rotated }) => rotated)).toEqual([false, true, false]);
});
