import type { Cell } from './cells';
import type { ProblemForm } from './form';

/** An order can't be packed without a height limit. These are common ones for a lorry, with the deck. */
export function usualHeight({ units }: ProblemForm): Cell {
  return units.length === 'in' ? { text: '72', unit: 'in' } : { text: '1800', unit: 'mm' };
}

export function lacksHeightLimit({ pallet }: ProblemForm): boolean {
  return !pallet.max_height?.text.trim();
}

export function withUsualHeight(form: ProblemForm): ProblemForm {
  return { ...form, pallet: { ...form.pallet, max_height: usualHeight(form) } };
}
