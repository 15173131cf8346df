import { expect, test } from 'vitest';
import { settle } from '../../../web/words/languages';

test.each([
  [undefined, ['de-CH', 'en'], 'de', 'de-CH'],
  [undefined, ['ca-ES', 'es-ES', 'en'], 'es', 'es-ES'],
  [undefined, ['fr-FR', 'en-US'], 'en', 'fr-FR-u-nu-latn'],
  [undefined, [], 'en', 'en'],
  [undefined, ['en-US@posix'], 'en', 'en'],
  ['fa', ['en-US'], 'fa', 'fa'],
  ['ES-mx', ['es-ES'], 'es', 'ES-mx'],
  ['es', ['en-US', 'es-MX'], 'es', 'es-MX'],
  ['en', ['de-DE'], 'en', 'en'],
  ['de_DE', ['en-US'], 'de', 'de'],
])(
  'asked for %s in a browser with %j, the page is in %s with the numbers of %s',
  (asked, tags, language, locale) => {
    expect(settle(asked, tags)).toEqual({ language, locale });
  },
);
