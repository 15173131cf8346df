import type { Rectangle } from './geometry';
import { words } from '../words';

export interface Label {
  text: string;
  fontSize: number;
  /** Reads from bottom to top. */
  upright: boolean;
  /** It is the type's number alone. */
  bare?: boolean;
}

const SMALLEST_FONT = 9;
const FEWEST_LETTERS = 9;

/** The width of text in ems, estimated: measuring thousands of labels would stall the page. */
export function ems(text: string): number {
  let width = 0;
  for (const letter of text) {
    if (letter >= '\u2e80' || 'MWmw@'.includes(letter)) width += 1;
    else width += /[A-Z\d]/.test(letter) ? 0.7 : 0.58;
  }
  return width;
}

/** The most telling label that fits the box: its name, its number with the name cut short, or its number. */
export function labelFor(
  name: string,
  number: string,
  box: Rectangle,
  rotated: boolean,
  largestFont: number,
): Label | null {
  const fit = (text: string, smallest: number, upright = false): Label | null => {
    const [along, across] = upright ? [box.dy, box.dx] : [box.dx, box.dy];
    const fontSize = Math.min(largestFont, ((along - 4) * 0.86) / ems(text), across * 0.62);
    return fontSize >= smallest ? { text, fontSize, upright } : null;
  };
  // A name runs along the box's tape where it can.
  const either = (text: string): Label | null =>
    fit(text, SMALLEST_FONT, rotated) ?? fit(text, SMALLEST_FONT, !rotated);

  const whole = either(name);
  if (whole) return whole;
  // Names often differ only at their ends, so a cut name needs the number beside it.
  const letters = Array.from(name);
  // Better fewer letters than letters too small for the distance that the view is read from.
  const room = Math.floor(Math.max(box.dx, box.dy) / (Math.max(SMALLEST_FONT, largestFont * 0.6) * 0.9)) - 4;
  const cut =
    room >= FEWEST_LETTERS && either(`${number}${words.divider}${letters.slice(0, room).join('')}…`);
  if (cut) return cut;
  const bare = fit(number, SMALLEST_FONT - 2);
  return bare && { ...bare, bare: true };
}
