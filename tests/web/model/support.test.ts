import { expect, test } from 'vitest';
import { neighbours, overlaps } from '../../../web/model/neighbours';
import { palletsOfShipment } from '../../../web/model/pallets';
import { supportsOf } from '../../../web/model/support';
import { heap, shipmentOf } from '../heaps';

test('a bridge hands its weight down by contact area, also to a box a little lower', () => {
  const box = { y: 0, dy: 0.4, dz: 0.2 };
  const shipment = shipmentOf([
    [
      { ...box, box: 'Left', x: 0, z: 0, dx: 0.3 },
      { ...box, box: 'Right', x: 0.4, z: 0, dx: 0.4, dz: 0.195 },
      { ...box, box: 'Bridge', x: 0, z: 0.2, dx: 0.5 },
      { ...box, box: 'Top', x: 0, z: 0.4, dx: 0.2 },
    ],
  ]);
  const supports = supportsOf(shipment.problem, palletsOfShipment(shipment).loads[0]);
  expect(supports.map(({ carried }) => carried)).toEqual(
    [1.5, 0.5, 1, 0].map((weight) => expect.closeTo(weight)),
  );
  expect(supports[2]).toMatchObject({ onDeck: false, below: [0, 1], above: [3], share: expect.closeTo(0.8) });
  expect(supports[0]).toMatchObject({ onDeck: true, below: [], share: 1 });
});

test.each([0, 0.1])('the grid finds the neighbours within %d that a look at every pair does', (reach) => {
  const boxes = heap(5, 150);
  const facing = (gaps: number[]): boolean =>
    gaps.filter((gap) => gap > 0).length === 2 && Math.min(...gaps) >= -reach - 1e-9;
  const plain = boxes.map((box, index) =>
    [...Array(index).keys()].filter((other) => facing(overlaps(box, boxes[other]))),
  );
  expect(neighbours(boxes, reach).map((near) => near.sort((one, other) => one - other))).toEqual(plain);
});
