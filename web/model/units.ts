import type { Unit, WeightUnit } from './documents';

/** The units on show, which need not be the problem’s. */
export interface Units {
  length: Unit;
  weight: WeightUnit;
}

/** Inches and pounds in the United States, and millimetres and kilograms elsewhere. */
export function regionalUnits(
  locale = navigator.language,
  timeZone = new Intl.DateTimeFormat().resolvedOptions().timeZone,
): Units {
  // Many browsers abroad are left in American English, but their clocks are set.
  const abroad = /^(Africa|Asia|Atlantic|Australia|Europe|Indian)\//.test(timeZone);
  return /-US\b/i.test(locale) && !abroad ? { length: 'in', weight: 'lb' } : { length: 'mm', weight: 'kg' };
}
