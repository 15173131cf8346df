import { expect, test } from 'vitest';
import { CORNER, projection, type Camera, type Point, type Vector } from '../../../web/drawing/camera';
import { backToFront } from '../../../web/drawing/depth-order';
import { withoutBuried } from '../../../web/drawing/exposure';
import { contains, shapeOf } from '../../../web/drawing/faces';
import type { Solid } from '../../../web/model/load';
import { palletsOfShipment } from '../../../web/model/pallets';
import { heap, seeded, shipmentOf } from '../heaps';

const SPACE = { x: 0, y: 0, z: 0, dx: 1.2, dy: 0.8, dz: 2 };
const SIZE = { width: 100, height: 100 };

/** The solid that a ray from the viewer through this point meets first: a z-buffer, one pixel at a time. */
function nearest(solids: Solid[], through: Vector, toViewer: Vector): number | undefined {
  let [found, depth]: [number | undefined, number] = [undefined, -Infinity];
  solids.forEach(({ x, y, z, dx, dy, dz }, index) => {
    const slabs = [
      [x, x + dx],
      [y, y + dy],
      [z, z + dz],
    ].map((ends, axis) => ends.map((end) => (end - through[axis]) / toViewer[axis]));
    const far = Math.max(...slabs.map((ends) => Math.min(...ends)));
    const near = Math.min(...slabs.map((ends) => Math.max(...ends)));
    if (far < near && near > depth) [found, depth] = [index, near];
  });
  return found;
}

/** Compares painting with the z-buffer at points in the solids. Gives how many of them only a cut-out puts right. */
function compare(solids: Solid[], camera: Camera, drawn = [...solids.keys()]): number {
  const view = projection(camera, SPACE, SIZE);
  const outlines = drawn.map((index) => shapeOf(solids[index], view).outline);
  const order = backToFront(
    drawn.map((index) => solids[index]),
    view.toViewer,
  );
  expect(order.map(({ index }) => index).sort((one, other) => one - other)).toEqual([...drawn.keys()]);
  const below = seeded(1);
  const share = (): number => (below(9973) + 0.5) / 9973;
  const wrong: Point[] = [];
  let saved = 0;
  for (let sample = 0; sample < 400; sample += 1) {
    const { x, y, z, dx, dy, dz } = solids[sample % solids.length];
    const through: Vector = [x + dx * share(), y + dy * share(), z + dz * share()];
    const pixel = view.point(...through);
    const covers = (index: number): boolean => contains(outlines[index], pixel);
    const last = order.findLast(({ index, cutOut }) => covers(index) && !cutOut.some(covers));
    if (last !== order.findLast(({ index }) => covers(index))) saved += 1;
    if (drawn[last?.index ?? -1] !== nearest(solids, through, view.toViewer)) wrong.push(pixel);
  }
  expect(wrong).toEqual([]);
  return saved;
}

test('three bars that hide each other in a ring need one cut', () => {
  const ring = [
    { x: 0, y: 0, z: 0.1, dx: 0.3, dy: 0.1, dz: 0.1 },
    { x: 0, y: 0.1, z: 0, dx: 0.1, dy: 0.1, dz: 0.3 },
    { x: 0.1, y: 0, z: 0, dx: 0.1, dy: 0.3, dz: 0.1 },
  ];
  const order = backToFront(ring, projection(CORNER, SPACE, SIZE).toViewer);
  expect(order.map(({ hiddenBy }) => hiddenBy.length)).toEqual([1, 1, 1]);
  expect(order.flatMap(({ cutOut }) => cutOut)).toHaveLength(1);
  expect(compare(ring, CORNER)).toBeGreaterThan(0);
});

test('painting gives what a z-buffer gives, for any load from any side', { timeout: 60_000 }, () => {
  let saved = 0;
  for (let seed = 0; seed < 80; seed += 1) {
    const below = seeded(seed);
    const square = { yaw: 90 * below(4), pitch: [30, 90][below(2)] };
    const camera = seed % 4 === 0 ? square : { yaw: below(720) - 360, pitch: 5 + below(86) };
    saved += compare(heap(seed, 30), camera);
  }
  // Otherwise these loads would not show that rings are dealt with.
  expect(saved).toBeGreaterThan(0);
});

test('buried boxes can be left out at any step, and nothing changes', () => {
  const block = Array.from({ length: 96 }, (_, index) => {
    const [x, y, z] = [index % 6, Math.floor(index / 6) % 4, Math.floor(index / 24)].map((at) => at * 0.2);
    return { box: 'Cube', x, y, z, dx: 0.2, dy: 0.2, dz: 0.2 };
  });
  const [load] = palletsOfShipment(shipmentOf([block.filter((_, index) => index % 17 > 0)])).loads;
  for (const [yaw, step] of [
    [40, 90],
    [130, 60],
    [220, 75],
    [310, 50],
  ]) {
    const first = load.boxes.slice(0, step);
    const camera = { yaw, pitch: 30 };
    const drawn = withoutBuried(load, [...first.entries()], projection(camera, SPACE, SIZE).toViewer);
    expect(drawn.length).toBeLessThan(step);
    compare(
      first,
      camera,
      drawn.map(([index]) => index),
    );
  }
});
