import { expect, test } from 'vitest';
import { decimalMark, plainText, shownText, sidesIn } from '../../../web/model/cells';
import { english, inLanguage } from '../../../web/words';

const inLocale = <Outcome>(locale: string, action: () => Outcome): Outcome =>
  inLanguage({ ...english, locale }, action);

test.each([
  ['en-US', '2,200', '2200'],
  ['en-US', '2,200 lb', '2200 lb'],
  ['en-US', '1,200.5', '1200.5'],
  ['en-US', '2.200', '2.200'],
  ['en-US', '12,5', '12.5'],
  ['en-US', '0,125', '0.125'],
  ['en-US', '15 3/4', '15 3/4'],
  ['en-US', `5'11"`, `5'11"`],
  ['en-US', '1,2,3', '1,2,3'],
  ['de-DE', '2,200', '2.200'],
  ['de-DE', '1.200,5', '1200.5'],
  ['de-DE', '1.200', '1200'],
  ['de-DE', '-12.5', '-12.5'],
  ['de-CH', '1’200.5', '1200.5'],
  ['es-MX', '1,200', '1200'],
  ['fr-FR', '1\u202f200,5', '1200.5'],
  ['fa', '۱٬۲۰۰٫۵', '1200.5'],
  ['fa', '٤٠٠', '400'],
  ['fa', '۱۲/۵', '۱۲/۵'],
])('in %s, %s reaches Python as %s', (locale, text, plain) => {
  expect(plainText({ text, decimal: inLocale(locale, decimalMark) })).toBe(plain);
});

test('a number keeps its value when the locale changes', () => {
  const typedInEnglish = { text: '2,200', unit: 'kg', decimal: '.' } as const;
  expect(shownText(typedInEnglish, 'kg')).toBe('2,200');
  expect(inLocale('de', () => shownText(typedInEnglish, 'kg'))).toBe('2200');
  expect(inLocale('de', () => shownText({ text: '1.125', unit: 'm' }, 'm'))).toBe('1,125');
  expect(inLocale('fa', () => shownText({ text: '57.60' }, undefined))).toBe('۵۷٫۶۰');
});

test('a run of sides shares the unit at its end', () => {
  expect(sidesIn('400x300X250')).toEqual(['400', '300', '250']);
  expect(sidesIn('40 × 300 mm * 2,5 cm')).toEqual(['40 cm', '300 mm', '2,5 cm']);
  expect(sidesIn('15 3/4 x 11½"')).toEqual(['15 3/4"', '11½"']);
  expect(sidesIn('400x')).toEqual(['400']);
  expect(['400', 'box', 'x3', '4xx3'].map(sidesIn)).toEqual(Array(4).fill(undefined));
});
