import { words } from '../words';

export function isRightToLeft(text: string): boolean {
  return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(text);
}

/** Isolated, a name in the other direction can't drag the numbers and commas around it into its own. */
export function isolate(text: string): string {
  return words.direction === 'rtl' || isRightToLeft(text) ? `\u2068${text}\u2069` : text;
}

/** Sizes read in the language's direction wherever they stand, also in a drawing, which runs left to right. */
export function inOwnDirection(text: string): string {
  return words.direction === 'rtl' ? `\u2067${text}\u2069` : text;
}
