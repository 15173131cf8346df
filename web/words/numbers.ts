/** Numbers in the locale in use, which `index.ts` switches along with the words. */

let locale = 'en';
const formats = new Map<string, Intl.NumberFormat>();

export function useLocale(next: string): void {
  locale = next;
}

export function figure(value: number, places = 0, useGrouping = true): string {
  const key = `${locale} ${places} ${useGrouping}`;
  const format =
    formats.get(key) ?? new Intl.NumberFormat(locale, { maximumFractionDigits: places, useGrouping });
  formats.set(key, format);
  return format.format(value);
}

export function count(number: number): string {
  return figure(number);
}

/** For English, German and Spanish, in which only 1 takes the singular. Persian counts with the singular. */
export function counted(number: number, one: string, other: string): string {
  return `${count(number)} ${number === 1 ? one : other}`;
}
