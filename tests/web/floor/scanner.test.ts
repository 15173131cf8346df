import { expect, test } from 'vitest';
import { namesFor, Scanner } from '../../../web/floor/scanner';

/** Presses keys so many milliseconds apart, and gives what the scanner makes of each. */
function press(keys: string[], apart = 10, scanner = new Scanner(), from = 0): unknown[] {
  return keys.map((key, index) => scanner.take({ key, code: '', timeStamp: from + index * apart }));
}

test('a name and Enter are a scan, and the space within it is not the pedal', () => {
  expect(press(['Shift', ...'A b', 'Enter'])).toEqual([false, true, true, true, ['A b', 'A b']]);
});

test('the keys of a pedal pass through', () => {
  expect(press(['Enter', ' ', 'Backspace', 'Tab', 'PageDown'], 500)).toEqual(Array(5).fill(false));
});

test('a stray letter is forgotten', () => {
  expect(press(['x', 'Enter'], 4000)).toEqual([true, false]);
});

test('a second ending straight after a scan does not skip a box, and a later press does step', () => {
  const scanner = new Scanner();
  expect(press(['7', 'Enter', 'Enter'], 10, scanner)).toEqual([true, ['7', '7'], true]);
  expect(press(['Enter'], 0, scanner, 400)).toEqual([false]);
});

test('a scan is understood on a Persian keyboard', () => {
  const scanner = new Scanner();
  scanner.take({ key: 'ش', code: 'KeyA', timeStamp: 0 });
  scanner.take({ key: '۷', code: 'Digit7', timeStamp: 1 });
  expect(scanner.take({ key: 'Enter', code: 'Enter', timeStamp: 2 })).toEqual(['ش۷', 'A7']);
  expect(namesFor(['ش۷', 'A7'], ['a7', 'b7'])).toEqual(['a7']);
});

test.each([
  ['TEA', ['Tea']],
  ['0012', ['12', '012']],
  ['012', ['012']],
  ['Te', []],
])('%s may mean %j', (code, names) => {
  expect(namesFor([code, code], ['Tea', '12', '012', '120'])).toEqual(names);
});
