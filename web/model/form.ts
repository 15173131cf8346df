/** The problem as it is typed. Only Python reads the text, so nothing typed is ever lost or rounded. */
import { words } from '../words';
import { unitFactors } from './built';
import type { ProblemDocument, Unit, WeightUnit } from './documents';
import { fieldsOf } from './records';
import type { Units } from './units';

export interface Cell {
  text: string;
  /** The unit that was on show when the text was typed. */
  unit?: Unit | WeightUnit;
}

export const palletFields = [
  'length',
  'width',
  'height',
  'max_height',
  'max_weight',
  'overhang_length',
  'overhang_width',
  'gap',
  'min_support',
] as const;
export const boxFields = [
  'name',
  'length',
  'width',
  'height',
  'weight',
  'quantity',
  'value',
  'minimum',
  'max_layers_above',
] as const;
export type PalletField = (typeof palletFields)[number];
export type BoxField = (typeof boxFields)[number];
export type Field = PalletField | BoxField;
export type Cells = Partial<Record<Field, Cell>>;

export interface Row {
  id: number;
  cells: Cells;
  rotate: boolean;
}

export interface ProblemForm {
  units: Units;
  pallet: Cells;
  interlock: boolean;
  rows: Row[];
}

const LENGTHS: Field[] = [
  'length',
  'width',
  'height',
  'max_height',
  'overhang_length',
  'overhang_width',
  'gap',
];

export function unitOf(field: Field, units: Units): Cell['unit'] {
  if (LENGTHS.includes(field)) return units.length;
  return field === 'weight' || field === 'max_weight' ? units.weight : undefined;
}

export function typed(field: Field, text: string, units: Units): Cell {
  return { text, unit: unitOf(field, units) };
}

/** Shows whatever a host page gave, however wrong, so that Python's errors have fields to point at. */
export function formOf(document: unknown): ProblemForm {
  const problem = fieldsOf(document);
  const known = <Name>(unit: unknown, names: Name[]): Name => names.find((name) => name === unit) ?? names[0];
  const units = {
    length: known<Unit>(problem.unit, ['mm', 'cm', 'm', 'in']),
    weight: known<WeightUnit>(problem.weight_unit, [
      problem.unit === 'in' && !hasWeights(problem) ? 'lb' : 'kg',
      'lb',
      'kg',
    ]),
  };
  const cellsOf = (record: unknown, fields: readonly Field[]): Cells =>
    Object.fromEntries(
      fields.flatMap((field) => {
        const given = fieldsOf(record)[field];
        if (typeof given !== 'number' && typeof given !== 'string') return [];
        const shown = field === 'min_support' ? Number((Number(given) * 100).toPrecision(15)) : given;
        return [[field, typed(field, String(shown), units)]];
      }),
    );
  // One row past the limit is enough for Python to say so.
  const boxes: unknown[] = Array.isArray(problem.boxes) ? problem.boxes.slice(0, 501) : [];
  return {
    units,
    pallet: cellsOf(problem.pallet, palletFields),
    interlock: fieldsOf(problem.pallet).interlock !== false,
    rows: boxes.map((box, id) => ({
      id,
      cells: cellsOf(box, boxFields),
      rotate: fieldsOf(box).rotate !== false,
    })),
  };
}

function hasWeights({ pallet, boxes }: Record<string, unknown>): boolean {
  return (
    fieldsOf(pallet).max_weight != null ||
    (Array.isArray(boxes) && boxes.some((box) => fieldsOf(box).weight != null))
  );
}

export function isBlank(row: Row): boolean {
  return Object.values(row.cells).every((cell) => !cell.text.trim());
}

/** The rows that become the problem's boxes, in order. */
export function filledRows(form: ProblemForm): Row[] {
  return form.rows.filter((row) => !isBlank(row));
}

/** The empty row that follows the last. */
export function nextRow(rows: Row[]): Row {
  return { id: Math.max(-1, ...rows.map((row) => row.id)) + 1, cells: {}, rotate: true };
}

export function withRow(form: ProblemForm, row: Row): ProblemForm {
  const known = form.rows.some(({ id }) => id === row.id);
  return {
    ...form,
    rows: known ? form.rows.map((old) => (old.id === row.id ? row : old)) : [...form.rows, row],
  };
}

export type TypedRecord = Record<string, Cell | string | boolean>;

/** The arguments of Python's `read_form`. */
export function formArguments(form: ProblemForm): { pallet: TypedRecord; boxes: TypedRecord[] } {
  return {
    pallet: { ...form.pallet, ...(form.interlock ? {} : { interlock: false }) },
    boxes: filledRows(form).map(({ cells, rotate }, index) => ({
      ...cells,
      name: cells.name?.text.trim() ? cells.name.text : words.boxes.unnamed(index + 1),
      ...(rotate ? {} : { rotate }),
    })),
  };
}

export function isPlain(cell: Cell): boolean {
  return /^-?\d+(\.\d+)?$/.test(cell.text.trim());
}

/** The cell's length in mm or weight in kg, if it is in plain digits. */
export function plainAmount(cell: Cell | undefined): number | undefined {
  return cell?.unit && isPlain(cell) ? Number(cell.text) * unitFactors[cell.unit] : undefined;
}

/** The cell's text in the unit on show. What only Python can read keeps its own unit beside it. */
export function textOf(field: Field, cell: Cell | undefined, units: Units): string {
  const unit = unitOf(field, units);
  if (!cell?.unit || !unit || cell.unit === unit) return cell?.text ?? '';
  const amount = plainAmount(cell);
  if (amount === undefined) return /\d$/.test(cell.text) ? `${cell.text} ${cell.unit}` : cell.text;
  return String(Number((amount / unitFactors[unit]).toFixed(unit === 'm' ? 5 : 3)));
}

/** The next pallet: the same problem with the stock that is left. What had to ship has shipped. */
export function restOf(problem: ProblemDocument, counts: Map<string, number>): ProblemDocument {
  const boxes = problem.boxes.map(({ minimum, ...box }) =>
    box.quantity === undefined ? box : { ...box, quantity: box.quantity - (counts.get(box.name) ?? 0) },
  );
  return { ...problem, boxes: boxes.filter(({ quantity }) => quantity !== 0) };
}
