import type { Unit, WeightUnit } from './documents';

/** The units on show, which need not be the problem’s. */
export interface Units {
  length: Unit;
  weight: WeightUnit;
}
