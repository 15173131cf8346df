import { expect, test } from 'vitest';
import type { Hint } from '../../../web/model/answers';
import { withHint } from '../../../web/model/changes';
import { formOf } from '../../../web/model/form';
import { twoLayers } from '../samples';

const tea = { name: 'Tea', length: 400, width: 300, height: 250 };
const pallet = { length: 1200, width: 800 };

function hint(changes: Hint['changes']): Hint {
  const problem = { pallet: { ...pallet, ...changes.pallet }, boxes: [{ ...tea, ...changes.boxes.Tea }] };
  return { kind: 'side', text: '', gain: 1, changes, result: { ...twoLayers(), problem } };
}

test('a hint changes its own fields, and leaves the rest as it was typed', () => {
  const form = formOf({ pallet: { ...pallet, length: '1.2 m' }, boxes: [{ ...tea, rotate: false }] });
  const changed = withHint(form, hint({ pallet: { overhang_width: 5 }, boxes: { Tea: { rotate: true } } }));
  expect(changed.pallet).toEqual({ ...form.pallet, overhang_width: { text: '5', unit: 'mm' } });
  expect(changed.rows).toEqual([{ ...form.rows[0], switches: {} }]);
});

test('in a catalogue only the open row changes, though another has its name', () => {
  const form = formOf({ pallet, boxes: [tea, tea] });
  const { rows } = withHint(form, hint({ pallet: {}, boxes: { Tea: { upright: false } } }), form.rows[1]);
  expect(rows.map(({ switches }) => switches)).toEqual([{}, { upright: false }]);
});
