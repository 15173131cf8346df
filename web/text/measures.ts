import { unitFactors, type PalletPreset } from '../model/built';
import type { ProblemDocument, Unit, WeightUnit } from '../model/documents';
import type { Units } from '../model/units';
import { words } from '../words';
import { figure } from '../words/numbers';
import { inOwnDirection } from './bidi';

export { figure };

/** The decimals of a converted length. One in its own unit keeps all that a document may give it. */
const PLACES = { mm: 1, cm: 2, m: 4, in: 2 };
const OWN_PLACES = 6;

export function unitName(unit: string): string {
  return new Map(Object.entries(words.units)).get(unit) ?? unit;
}

export function presetName({ key, name }: PalletPreset): string {
  return new Map(Object.entries(words.pallet.presets)).get(key) ?? name;
}

export function listOf(items: string[], joint: 'and' | 'or' = 'and'): string {
  // Plain "en" would put a comma before "and", which Python's messages don't.
  const locale = words.language === 'en' ? 'en-GB' : words.language;
  return new Intl.ListFormat(locale, { type: joint === 'and' ? 'conjunction' : 'disjunction' }).format(items);
}

/** Files also come in feet, grams and ounces. A measure in one of those is not converted. */
function converts(unit: string): unit is keyof typeof unitFactors {
  return unit in unitFactors;
}

function sides(lengths: number[], from: string, to?: Unit): string {
  const side = (length: number): string =>
    to && to !== from && converts(from)
      ? figure((length * unitFactors[from]) / unitFactors[to], PLACES[to], false)
      : figure(length, OWN_PLACES, false);
  return lengths.map(side).join(' × ');
}

export function sizesIn(lengths: number[], from: string, to?: Unit): string {
  return inOwnDirection(`${sides(lengths, from, to)}\u00a0${unitName(to && converts(from) ? to : from)}`);
}

export function weightIn(weight: number, from: string, to?: WeightUnit): string {
  if (!to || !converts(from)) return `${figure(weight, OWN_PLACES)}\u00a0${unitName(from)}`;
  const amount = (weight * unitFactors[from]) / unitFactors[to];
  return `${figure(amount, amount < 1 ? 4 : 2)}\u00a0${unitName(to)}`;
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
    const given = lengths.filter((length) => length !== undefined);
    return withUnit ? sizesIn(given, from, to) : inOwnDirection(sides(given, from, to));
  }

  /** A computed position, to about a millimetre. */
  point(coordinates: number[]): string {
    const [from, to] = [this.problem.unit ?? 'mm', this.units.length];
    const figures = coordinates.map((length) =>
      figure((length * unitFactors[from]) / unitFactors[to], PLACES[to] - 1, false),
    );
    return `${figures.join(figure(0.5, 1).includes(',') ? '; ' : words.comma)}\u00a0${unitName(to)}`;
  }

  weight(weight: number): string {
    return weightIn(weight, this.problem.weight_unit ?? 'kg', this.units.weight);
  }

  /** The weight of a load, without decimals that no scale would show. */
  totalWeight(weight: number): string {
    const to = this.units.weight;
    const amount = (weight * unitFactors[this.problem.weight_unit ?? 'kg']) / unitFactors[to];
    return weightIn(amount < 100 ? amount : Math.round(amount), to, to);
  }

  /** Whether boxes have values of their own, and not only their area or volume. */
  get priced(): boolean {
    return this.problem.boxes.some((box) => box.value !== undefined);
  }

  value(value: number): string {
    return value < 1 ? figure(Number(value.toPrecision(4)), 20) : figure(value, 2);
  }
}
