/** Words that every area uses. */

export const common = {
  tagline: 'Pallet planner',
  close: 'Close',
  languagePicker: 'Language',
  languageFailed: 'That language could not be loaded. Check the connection, and reload.',
  percent: (figure: string) => `${figure}%`,
  quoted: (text: string) => `“${text}”`,
  /** A field's label, as it stands in one of Python's sentences. */
  fieldInSentence: (label: string) => label.toLowerCase(),
  comma: ', ',
  /** Between short facts on one line. In Persian a dot would read as a zero. */
  divider: ' · ',
  units: {
    mm: 'mm',
    cm: 'cm',
    m: 'm',
    in: 'in',
    ft: 'ft',
    kg: 'kg',
    g: 'g',
    lb: 'lb',
    oz: 'oz',
    'm³': 'm³',
    'ft³': 'ft³',
    '%': '%',
  },
};
