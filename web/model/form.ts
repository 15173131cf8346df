/** The problem as it is typed. Only Python reads the text, so nothing typed is ever lost or rounded. */
import { words } from '../words';
import { unitFactors } from './built';
import type { ProblemDocument, Unit, WeightUnit } from './documents';
import { boxFields, palletFields, type FieldKind } from './fields';
import { fieldsOf } from './records';
import type { Units } from './units';

export interface Cell {
  text: string;
  /** The unit that was on show when the text was typed. */
  unit?: Unit | WeightUnit;
}

export type PalletField = keyof typeof palletFields;
export type BoxField = keyof typeof boxFields;
export type Field = PalletField | BoxField;
export type Cells = Partial<Record<Field, Cell>>;
/** Only those that differ from their default. */
export type Switches = Partial<Record<Field, boolean>>;

export interface Row {
  id: number;
  cells: Cells;
  switches: Switches;
}

export interface ProblemForm {
  units: Units;
  pallet: Cells;
  /** The pallet's. */
  switches: Switches;
  rows: Row[];
}

/** A name that the pallet and a box share is of one kind in both. */
const FIELDS: Record<Field, { kind: FieldKind; default?: unknown }> = { ...palletFields, ...boxFields };

export const palletFieldNames = Object.keys(palletFields) as PalletField[];
export const boxFieldNames = Object.keys(boxFields) as BoxField[];

export function kindOf(field: Field): FieldKind {
  return FIELDS[field].kind;
}

export function isOn(field: Field, switches: Switches): boolean {
  return switches[field] ?? FIELDS[field].default === true;
}

export function toggled(field: Field, switches: Switches): Switches {
  const { [field]: given, ...others } = switches;
  return given === undefined ? { ...others, [field]: !FIELDS[field].default } : others;
}

export function unitOf(field: Field, units: Units): Cell['unit'] {
  const kind = kindOf(field);
  return kind === 'length' || kind === 'weight' ? units[kind] : undefined;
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
        if (kindOf(field) === 'switch' || (typeof given !== 'number' && typeof given !== 'string')) return [];
        const shown = kindOf(field) === 'share' ? Number((Number(given) * 100).toPrecision(15)) : given;
        return [[field, typed(field, String(shown), units)]];
      }),
    );
  const switchesOf = (record: unknown, fields: readonly Field[]): Switches =>
    Object.fromEntries(
      fields
        .filter((field) => kindOf(field) === 'switch' && fieldsOf(record)[field] === !FIELDS[field].default)
        .map((field) => [field, !FIELDS[field].default]),
    );
  // One row past the limit is enough for Python to say so.
  const boxes: unknown[] = Array.isArray(problem.boxes) ? problem.boxes.slice(0, 501) : [];
  return {
    units,
    pallet: cellsOf(problem.pallet, palletFieldNames),
    switches: switchesOf(problem.pallet, palletFieldNames),
    rows: boxes.map((box, id) => ({
      id,
      cells: cellsOf(box, boxFieldNames),
      switches: switchesOf(box, boxFieldNames),
    })),
  };
}

function hasWeights({ pallet, boxes }: Record<string, unknown>): boolean {
  const weights = [...palletFieldNames, ...boxFieldNames].filter((field) => kindOf(field) === 'weight');
  const records: unknown[] = [pallet, ...(Array.isArray(boxes) ? boxes : [])];
  return records.some((record) => weights.some((field) => fieldsOf(record)[field] != null));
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
  return { id: Math.max(-1, ...rows.map((row) => row.id)) + 1, cells: {}, switches: {} };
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
    pallet: typedRecord(form.pallet, form.switches),
    boxes: filledRows(form).map(({ cells, switches }, index) => ({
      name: words.boxes.unnamed(index + 1),
      ...typedRecord(cells, switches),
    })),
  };
}

/** Text passes as it is, and a number as its cell. Empty cells are left out. */
function typedRecord(cells: Cells, switches: Switches): TypedRecord {
  const filled = (Object.entries(cells) as [Field, Cell][]).filter(([, cell]) => cell.text.trim());
  const typed = filled.map(([field, cell]) => [field, kindOf(field) === 'text' ? cell.text : cell]);
  return { ...Object.fromEntries(typed), ...switches };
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
