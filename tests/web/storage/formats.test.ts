import { expect, test } from 'vitest';
import { StoredFormat } from '../../../web/storage/formats';

const format = new StoredFormat([({ a }) => ({ b: a }), ({ b }) => ({ c: b })]);

test('an old record takes every upgrade after its own version', () => {
  expect(format.upgraded({ format: 1, a: 7 })).toEqual({ format: 3, c: 7 });
  expect(format.upgraded({ format: 2, b: 7 })).toEqual({ format: 3, c: 7 });
});

test('a newer record and a damaged one are told apart', () => {
  expect(() => format.read({ format: 4 }, () => 'damaged')).toThrow('newer dplp');
  for (const record of [null, { format: 0 }, { format: 1.5 }, { format: '1' }])
    expect(() => format.read(record, () => 'damaged')).toThrow('damaged');
});
