/** Every word that the page shows, in English. Each file beside this one holds one area. */
import * as answer from './answer';
import * as drawing from './drawing';
import * as editor from './editor';
import * as files from './files';
import * as floor from './floor';
import * as offline from './offline';
import * as planner from './planner';
import * as plans from './plans';
import * as print from './print';
import * as runtime from './runtime';

export const english = {
  locale: 'en',
  direction: 'ltr',
  tagline: 'Pallet planner',
  close: 'Close',
  percent: (figure: string) => `${figure}%`,
  ...answer,
  ...drawing,
  ...editor,
  ...files,
  ...floor,
  ...offline,
  ...planner,
  ...plans,
  ...print,
  ...runtime,
};
