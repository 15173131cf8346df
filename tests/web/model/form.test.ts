import { expect, test } from 'vitest';
import { formOf, textOf } from '../../../web/model/form';
import { plainProblem } from '../../../web/model/plain-problem';

test('a document survives the form', () => {
  const problem = {
    format: 1,
    unit: 'in',
    weight_unit: 'lb',
    pallet: { length: 48, width: 40, min_support: 0.57, interlock: false },
    boxes: [{ name: 'Tea', length: 8.3, width: 6, weight: 2, rotate: false, max_layers_above: 0 }],
  };
  expect(plainProblem(formOf(problem))).toEqual(problem);
});

test('a plain number converts for show, and other text keeps its unit', () => {
  const inches = { length: 'in', weight: 'lb' } as const;
  expect(textOf('length', { text: '254', unit: 'mm' }, inches)).toBe('10');
  expect(textOf('length', { text: '1 1/2', unit: 'cm' }, inches)).toBe('1 1/2 cm');
});
