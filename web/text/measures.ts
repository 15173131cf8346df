import { unitFactors } from '../model/built';
import type { ProblemDocument } from '../model/documents';
import type { Units } from '../model/units';
import { words } from '../words';

const PLACES = { mm: 1, cm: 2, m: 4, in: 2 };
const MEASURE = /(?<![\w.,])(\d+(?:\.\d+)?(?: × \d+(?:\.\d+)?)*) (mm|cm|m|in|kg|lb)(?![\w²])/g;
const formats = new Map<string, Intl.NumberFormat>();

export function figure(value: number, places = 0, useGrouping = true): string {
  const key = `${words.locale} ${places} ${useGrouping}`;
  const format =
    formats.get(key) ?? new Intl.NumberFormat(words.locale, { maximumFractionDigits: places, useGrouping });
  formats.set(key, format);
  return format.format(value);
}

/** A share as a percentage. It rounds down unless told, so that 99.97% never reads as 100%. */
export function percent(share: number, round = Math.floor): string {
  return words.percent(figure(round(Number((share * 1000).toFixed(6))) / 10, 1));
}

/** Writes a problem's measures in the units on show. */
export class Measures {
  constructor(
    private readonly problem: ProblemDocument,
    readonly units: Units,
  ) {}

  length(length: number): string {
    return this.sizes([length]);
  }

  sizes(lengths: (number | undefined)[], withUnit = true): string {
    const [from, to] = [this.problem.unit ?? 'mm', this.units.length];
    const text = lengths
      .filter((length) => length !== undefined)
      .map((length) =>
        figure((length * unitFactors[from]) / unitFactors[to], from === to ? 4 : PLACES[to], false),
      )
      .join(' × ');
    return withUnit ? `${text}\u00a0${to}` : text;
  }

  /** A computed position, to about a millimetre. */
  point(coordinates: number[]): string {
    const [from, to] = [this.problem.unit ?? 'mm', this.units.length];
    const figures = coordinates.map((length) =>
      figure((length * unitFactors[from]) / unitFactors[to], PLACES[to] - 1, false),
    );
    return `${figures.join(', ')}\u00a0${to}`;
  }

  weight(weight: number): string {
    const to = this.units.weight;
    return `${figure((weight * unitFactors[this.problem.weight_unit ?? 'kg']) / unitFactors[to], 2)}\u00a0${to}`;
  }

  /** A sentence of the solver's, with its measures in the units on show. "Rice 5 kg" stays a name. */
  restate(sentence: string): string {
    const { unit = 'mm', weight_unit: weightUnit = 'kg', boxes } = this.problem;
    return sentence.replace(MEASURE, (measure, amounts: string, given: string, at: number) => {
      const inName = boxes.some(({ name }) => {
        const start = sentence.lastIndexOf(name, at + measure.length - 1);
        return name.includes(measure) && start >= 0 && start + name.length > at;
      });
      if (inName || given === this.units.length || given === this.units.weight) return measure;
      if (given === unit) return this.sizes(amounts.split(' × ').map(Number));
      return given === weightUnit ? this.weight(Number(amounts)) : measure;
    });
  }

  /** Whether boxes have values of their own. If not, a load's value is the area of its footprints. */
  get priced(): boolean {
    return this.problem.boxes.some((box) => box.value !== undefined);
  }

  value(value: number): string {
    if (this.priced) return value < 1 ? String(Number(value.toPrecision(4))) : figure(value, 2);
    const [side, unit] = this.units.length === 'in' ? [304.8, 'ft²'] : [1000, 'm²'];
    const area = value * (unitFactors[this.problem.unit ?? 'mm'] / side) ** 2;
    return `${figure(Number(area.toPrecision(4)), 8)}\u00a0${unit}`;
  }
}
