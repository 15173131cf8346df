import { expect, test } from 'vitest';
import { BuildProgress } from '../../../web/floor/build-progress';
import { twoLayers } from '../samples';

test('back undoes next, across the end of a layer', () => {
  const progress = new BuildProgress({ format: 2, name: '', result: twoLayers() });
  const places = Array.from({ length: 20 }, () => {
    const { position } = progress;
    progress.next();
    return position;
  });
  expect([progress.done, progress.boxesDown]).toEqual([true, 20]);
  for (const place of places.reverse()) {
    progress.back();
    expect(progress.position).toEqual(place);
  }
});
