/**
 * The words of the language in use. Planners on one page may differ in language, so each element switches
 * `words` to its own while it renders. Therefore read `words` only while rendering, never when a module
 * loads, and keep text that is made at any other time as a `Phrase`.
 */
import { english } from './en';

export type Words = typeof english;

/** Text that is worded each time it is shown. */
export type Phrase = () => string;

export { english };

export let words: Words = english;

/** Runs `action`, which must be synchronous, with `words` in this language. */
export function inLanguage<Outcome>(language: Words, action: () => Outcome): Outcome {
  const before = words;
  words = language;
  try {
    return action();
  } finally {
    words = before;
  }
}
