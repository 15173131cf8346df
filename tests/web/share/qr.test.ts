import { expect, test } from 'vitest';
import { qrSide } from '../../../web/share/qr';

test('a module is a whole number of pixels, and the code is never wider than its room', () => {
  for (const ratio of [1, 1.25, 1.5, 2, 2.625])
    for (const modules of [29, 117, 185])
      for (const room of [
        { width: 314, height: 460 },
        { width: 510, height: 120 },
      ]) {
        const side = qrSide(modules, room, ratio);
        const module = (side * ratio) / modules;
        expect(module).toBeCloseTo(Math.max(1, Math.round(module)), 9);
        expect(side).toBeLessThanOrEqual(room.width);
      }
});
