import { expect, test } from 'vitest';
import { arranged } from '../../../../../web/planner/answer/lists/rows';
import type { ListView } from '../../../../../web/planner/context';

const lines = [
  { index: 0, name: 'Box 10', found: 4 },
  { index: 1, name: 'waiting' },
  { index: 2, name: 'Box 9', found: 30 },
  { index: 3, name: 'Sofa', fault: 'Too large.' },
];

function names(view: Partial<ListView>, byFigure = true): string[] {
  const figureOf = byFigure ? (found: number): number => found : undefined;
  return arranged(lines, { page: 0, filter: '', ...view }, 'en', figureOf).map(({ name }) => name);
}

test('unsolved rows come last in either direction, and a faulty one counts as nothing', () => {
  expect(names({ sort: { column: 'boxes', descending: false } })).toEqual([
    'Sofa',
    'Box 10',
    'Box 9',
    'waiting',
  ]);
  expect(names({ sort: { column: 'boxes', descending: true } })).toEqual([
    'Box 9',
    'Box 10',
    'Sofa',
    'waiting',
  ]);
});

test('names are found in any case, and sorted by the numbers in them', () => {
  expect(names({ filter: ' bOX', sort: { column: 'name', descending: false } }, false)).toEqual([
    'Box 9',
    'Box 10',
  ]);
});
