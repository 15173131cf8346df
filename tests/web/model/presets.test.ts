import { expect, test } from 'vitest';
import { pallets } from '../../../web/model/built';
import { DECK_SIDES, formOf, withTyped, type Field, type ProblemForm } from '../../../web/model/form';
import { limitRatedFor, presetOf, withCustomDeck, withPreset } from '../../../web/model/presets';
import { regionalUnits } from '../../../web/model/units';

const euro = (max_weight?: number): ProblemForm =>
  formOf({ pallet: { length: 1200, width: 800, height: 144, max_weight } });
const choose = (form: ProblemForm, key: string): ProblemForm =>
  withPreset(
    form,
    pallets.find((preset) => preset.key === key)!,
  );
const type = (form: ProblemForm, field: Field, text: string): ProblemForm => ({
  ...form,
  pallet: withTyped(form.pallet, field, text, form.units, DECK_SIDES),
});

test('the units follow a preset only until a measure is typed', () => {
  const american = choose(euro(), 'gma');
  expect(american.units).toEqual({ length: 'in', weight: 'lb' });
  expect(choose(american, 'epal1').units.length).toBe('mm');
  expect(choose(type(american, 'max_height', '60'), 'epal1').units.length).toBe('in');
});

test('a rated load follows the pallet, and a limit of the user’s own does not', () => {
  expect(choose(euro(1500), 't11').pallet.max_weight?.text).toBe('1000');
  expect(choose(euro(1500), 'epal6').pallet.max_weight).toBeUndefined();
  expect(choose(euro(900), 't11').pallet.max_weight?.text).toBe('900');
  expect(choose(type(euro(), 'max_weight', '1500'), 't11').pallet.max_weight?.text).toBe('1500');
});

test('a deck of the same size is not the standard pallet, and remembers whose rating it has', () => {
  expect(presetOf(euro())?.key).toBe('epal1');
  const others = [formOf({ pallet: { length: 1200, width: 800 } }), type(euro(), 'length', '1200x800')];
  expect([...others, withCustomDeck(euro())].map(presetOf)).toEqual(Array(3).fill(undefined));
  expect(limitRatedFor(type(choose(euro(1500), 'epal2'), 'width', '600'))).toBe('epal2');
});

test('only the United States starts in inches', () => {
  const starts = [
    ['en-US', 'America/Chicago'],
    ['es-US', 'UTC'],
    ['en-US', 'Europe/Berlin'],
    ['es-MX', 'America/Mexico_City'],
  ].map(([locale, zone]) => regionalUnits(locale, zone).length);
  expect(starts).toEqual(['in', 'in', 'mm', 'mm']);
});
