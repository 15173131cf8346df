/** How the user's Excel wants CSV. It reads 12.5 as a date where the decimal mark is a comma. */

/** Excel splits at semicolons here, though the decimal mark may be a point. */
const SEMICOLON_REGIONS = ['CH', 'LI'];

export function csvStyle(locale = navigator.language): { semicolons: boolean; decimal_points: boolean } {
  const decimalComma = new Intl.NumberFormat(locale).format(0.5).includes(',');
  const swiss = SEMICOLON_REGIONS.includes(new Intl.Locale(locale).region ?? '');
  return { semicolons: decimalComma || swiss, decimal_points: !decimalComma };
}
