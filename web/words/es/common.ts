import type * as english from '../en/common';

export const common: typeof english.common = {
  tagline: 'Planificador de palés',
  close: 'Cerrar',
  languagePicker: 'Idioma',
  languageFailed: 'No se pudo cargar ese idioma. Revise la conexión y recargue la página.',
  percent: (figure) => `${figure}\u00a0%`,
  quoted: (text) => `«${text}»`,
  fieldInSentence: (label) => `«${label}»`,
  comma: ', ',
  divider: ' · ',
  units: {
    mm: 'mm',
    cm: 'cm',
    m: 'm',
    in: 'pulg.',
    ft: 'pies',
    kg: 'kg',
    g: 'g',
    lb: 'lb',
    oz: 'oz',
    'm³': 'm³',
    'ft³': 'ft³',
    '%': '%',
  },
};
