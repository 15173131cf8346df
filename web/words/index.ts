/**
 * The words of the language in use. Planners on one page may differ in language, so each element switches
 * `words` to its own while it renders. Therefore read `words` only while rendering, never when a module
 * loads, and keep text that is made at any other time as a `Phrase`.
 */
import { english } from './en';
import { useLocale } from './numbers';

export type Words = typeof english;

/** Text that is worded each time it is shown. */
export type Phrase = () => string;

export { english };

export let words: Words = english;

/** Sets the language that holds between renders, as for the name that a box gets when it has none. */
export function useLanguage(language: Words): void {
  words = language;
  useLocale(language.locale);
}

/** Runs `action`, which must be synchronous, with `words` in this language. */
export function inLanguage<Outcome>(language: Words, action: () => Outcome): Outcome {
  const before = words;
  useLanguage(language);
  try {
    return action();
  } finally {
    useLanguage(before);
  }
}
