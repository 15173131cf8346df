import { expect, test } from 'vitest';

import { History } from '../../../web/planner/history';

test('changes in a row with one key are one step', () => {
  const history = new History<string>();
  history.record('', 'name');
  history.record('T', 'name');
  history.record('Te', 'length');
  expect([history.undo('Te 4'), history.undo('Te'), history.undo('')]).toEqual(['Te', '', undefined]);
  expect(history.redo('')).toBe('Te');
});
