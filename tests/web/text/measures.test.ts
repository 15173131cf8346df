import { expect, test } from 'vitest';
import { figure, Measures, percent } from '../../../web/text/measures';
import { english, inLanguage } from '../../../web/words';
import { twoLayers } from '../samples';

test('a share that is not whole never reads as 100%', () => {
  expect([percent(0.9997), percent(1), percent(0.29)]).toEqual(['99.9%', '100%', '29%']);
});

test('figures follow the language in use, and only while it is', () => {
  expect(inLanguage({ ...english, locale: 'de' }, () => figure(1200.5, 1))).toBe('1.200,5');
  expect(figure(1200.5, 1)).toBe('1,200.5');
});

test('measures are written in the units on show', () => {
  const measures = new Measures(twoLayers().problem, { length: 'in', weight: 'lb' });
  expect([measures.sizes([254, 127]), measures.weight(5)]).toEqual(['10 × 5\u00a0in', '11.02\u00a0lb']);
});
