/** How wide the table's columns must be, since a number that is cut short can't be checked. */
import { boxFieldNames, kindOf, textOf, type BoxField, type ProblemForm } from '../../model/form';

/** The digits that a column holds without growing. */
const USUAL = 4.5;
/** How many more one column may take, and all of them together, before the names have no room. */
const MOST_EXTRA = { column: 7, table: 14 };

export interface Columns {
  digits: Map<BoxField, number>;
  /** How many digits wider than usual they are together. */
  extra: number;
}

const measured = new WeakMap<ProblemForm, Columns>();

export function columnsOf(form: ProblemForm): Columns {
  const columns = measured.get(form) ?? measure(form);
  measured.set(form, columns);
  return columns;
}

function measure({ rows, units }: ProblemForm): Columns {
  const fields = boxFieldNames.filter((field) => field !== 'name' && kindOf(field) !== 'switch');
  const wanted = fields.map((field) => {
    const widest = Math.max(USUAL, ...rows.map(({ cells }) => inDigits(textOf(field, cells[field], units))));
    return Math.min(widest - USUAL, MOST_EXTRA.column);
  });
  const extra = wanted.reduce((sum, count) => sum + count, 0);
  const share = Math.min(1, MOST_EXTRA.table / extra);
  const digits = new Map(fields.map((field, index) => [field, USUAL + wanted[index] * share]));
  return { digits, extra: extra * share };
}

function inDigits(text: string): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  // A mark or a space is half as wide as a digit, and the m of a unit half as wide again.
  return text.length + (count(/m/g) - count(/[., ]/g)) / 2;
}
