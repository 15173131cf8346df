import { expect, test } from 'vitest';
import { csvStyle } from '../../../web/files/csv-style';

test.each([
  ['en-US', false, true],
  ['de-DE', true, false],
  ['de-CH', true, true],
  ['it-CH', true, true],
])('CSV for %s', (locale, semicolons, decimal_points) => {
  expect(csvStyle(locale)).toEqual({ semicolons, decimal_points });
});
