import { parse, type Token } from '@messageformat/parser';
import { describe, expect, test } from 'vitest';
import { english, type Words } from '../../../web/words';
import { languages } from '../../../web/words/languages';

/** These pass for text and for counts alike. */
const PLACEHOLDERS = ['101', '202', '303', '404', '505', '606'];
const SETTINGS = ['language', 'locale', 'direction', 'messages'];

/** Every word by its path. A function gives its text for the placeholders. */
function textsOf(words: object, path = ''): [string, string][] {
  return Object.entries(words).flatMap(([name, entry]): [string, string][] => {
    if (!path && SETTINGS.includes(name)) return [];
    if (typeof entry === 'object') return textsOf(entry, `${path}${name}.`);
    return [[path + name, typeof entry === 'function' ? entry(...PLACEHOLDERS) : entry]];
  });
}

function placeholdersOf(words: Words): Record<string, string[]> {
  const shownIn = (text: string): string[] =>
    PLACEHOLDERS.filter((placeholder) => text.includes(placeholder));
  return Object.fromEntries(textsOf(words).map(([path, text]) => [path, shownIn(text)]));
}

function tokensIn(tokens: Token[], counted = ''): Token[] {
  return tokens.flatMap((token): Token[] => {
    if (token.type === 'octothorpe') return [{ ...token, type: 'argument', arg: counted }];
    if (!('cases' in token)) return [token];
    const inner = token.type === 'plural' ? token.arg : counted;
    return [token, ...token.cases.flatMap(({ tokens }) => tokensIn(tokens, inner))];
  });
}

/** The values that a template shows, and its choices. A language may need no plural, or no word for a unit. */
function partsOf(template: string): string[] {
  const parts = tokensIn(parse(template)).flatMap((token) => {
    if (token.type === 'argument') return [token.arg];
    if (token.type !== 'select' || token.arg === 'unit') return [];
    return token.cases.map(({ key }) => `${token.arg}=${key}`);
  });
  return [...new Set(parts)].sort();
}

function valuesOf(template: string): string[] {
  return tokensIn(parse(template)).flatMap((token) => ('arg' in token ? [token.arg] : []));
}

/** The page never shows a template that has a twin for the page. */
function shownTemplates({ messages }: Words): [string, string][] {
  return (Object.entries(messages) as [string, string][]).filter(([key]) => !(`${key}.page` in messages));
}

describe.each(Object.entries(languages).filter(([code]) => code !== 'en'))('%s', (code, { load }) => {
  test('has every word of the page, with its placeholders', async () => {
    const words = await load();
    expect(words.language).toBe(code);
    expect(placeholdersOf(words)).toEqual(placeholdersOf(english));
    expect(textsOf(words).filter(([, text]) => !text)).toEqual(textsOf(english).filter(([, text]) => !text));
  });

  test('has every message of Python’s, with its placeholders and no others', async () => {
    const words = await load();
    const parts = (language: Words) =>
      Object.fromEntries(shownTemplates(language).map(([key, template]) => [key, partsOf(template)]));
    expect(parts(words)).toEqual(parts(english));
    for (const [key, template] of shownTemplates(words))
      expect(valuesOf(english.messages[key]!), key).toEqual(expect.arrayContaining(valuesOf(template)));
  });
});

test('Persian holds no Latin word, but for names in capitals and the product’s own', async () => {
  const persian = await languages.fa.load();
  const content = (template: string): string =>
    tokensIn(parse(template))
      .map((token) => (token.type === 'content' ? token.value : ' '))
      .join('');
  const texts = [...textsOf(persian), ...shownTemplates(persian).map(([key, it]) => [key, content(it)])];
  // What a host's administrator must type or look for stays as it is.
  const literal = /dplp|https:|file:|\.js\b|text\/javascript|allow-downloads/g;
  expect(texts.filter(([, text]) => /[a-z]{2}/.test(text.replace(literal, '')))).toEqual([]);
});
