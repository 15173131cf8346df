import type * as english from '../en/common';

export const common: typeof english.common = {
  tagline: 'Palettenplaner',
  close: 'Schließen',
  languagePicker: 'Sprache',
  languageFailed:
    'Diese Sprache konnte nicht geladen werden. Prüfen Sie die Verbindung, und laden Sie die Seite neu.',
  percent: (figure) => `${figure}\u00a0%`,
  quoted: (text) => `„${text}“`,
  fieldInSentence: (label) => label,
  comma: ', ',
  divider: ' · ',
  units: {
    mm: 'mm',
    cm: 'cm',
    m: 'm',
    in: 'Zoll',
    ft: 'Fuß',
    kg: 'kg',
    g: 'g',
    lb: 'lb',
    oz: 'oz',
    'm³': 'm³',
    'ft³': 'ft³',
    '%': '%',
  },
};
