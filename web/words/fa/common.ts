import type * as english from '../en/common';

export const common: typeof english.common = {
  tagline: 'برنامه‌ریز پالت',
  close: 'بستن',
  languagePicker: 'زبان',
  languageFailed: 'این زبان بارگیری نشد. اتصال را بررسی و صفحه را دوباره باز کنید.',
  percent: (figure) => `${figure}٪`,
  quoted: (text) => `«${text}»`,
  fieldInSentence: (label) => label,
  comma: '، ',
  divider: '؛ ',
  units: {
    mm: 'میلی‌متر',
    cm: 'سانتی‌متر',
    m: 'متر',
    in: 'اینچ',
    ft: 'فوت',
    kg: 'کیلوگرم',
    g: 'گرم',
    lb: 'پوند',
    oz: 'اونس',
    'm³': 'متر مکعب',
    'ft³': 'فوت مکعب',
    '%': '٪',
  },
};
