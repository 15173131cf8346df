import { expect, test } from 'vitest';
import { difference, palette, typesOf } from '../../../web/drawing/palette';
import { overlaps } from '../../../web/model/neighbours';
import { palletsOfShipment } from '../../../web/model/pallets';
import { heap, shipmentOf } from '../heaps';

function closestTouchingColours(loads: ReturnType<typeof heap>[]): number {
  const typeOf = typesOf(palletsOfShipment(shipmentOf(loads)));
  const differences = loads.flatMap((boxes) =>
    boxes.flatMap((box) =>
      boxes
        .filter((other) => other.box !== box.box)
        .filter((other) => overlaps(box, other).map(Math.sign).sort().join() === '0,1,1')
        .map((other) => difference(typeOf(box.box).colour, typeOf(other.box).colour)),
    ),
  );
  expect(differences.length).toBeGreaterThan(100);
  return differences.reduce((least, next) => Math.min(least, next));
}

test('with a hundred types on three pallets, touching boxes differ plainly', () => {
  expect(closestTouchingColours([1, 2, 3].map((seed) => heap(seed, 100)))).toBeGreaterThan(80);
});

test('types differ even where each touches more types than there are colours', () => {
  const loads = Array.from({ length: 40 }, (_, seed) => heap(seed, 60, 30));
  expect(closestTouchingColours(loads)).toBeGreaterThan(30);
});

test('a few types keep their usual colours, whatever they touch', () => {
  const typeOf = typesOf(palletsOfShipment(shipmentOf([heap(1, 60, palette.length)])));
  expect(palette.map((_, index) => typeOf(`Type ${index}`).colour)).toEqual(palette);
});
