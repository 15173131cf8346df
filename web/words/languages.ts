/** The languages on offer, and which one a user gets. */
import { english, type Words } from '.';

interface Offer {
  /** In the language itself. */
  name: string;
  /** All but English are separate scripts, fetched when they are first used. */
  load: () => Words | Promise<Words>;
}

export const languages = {
  en: { name: 'English', load: () => english },
  de: { name: 'Deutsch', load: async () => (await import('./de')).words },
  es: { name: 'Español', load: async () => (await import('./es')).words },
  fa: { name: 'فارسی', load: async () => (await import('./fa')).words },
} satisfies Record<string, Offer>;

export type Language = keyof typeof languages;

/** The language of a tag such as "de-AT", if it is on offer. */
export function languageOf(tag: string | null | undefined): Language | undefined {
  const code = tag?.trim().toLowerCase().split(/[-_]/)[0];
  return (Object.keys(languages) as Language[]).find((language) => language === code);
}

/**
 * The language, and the locale for its numbers. `asked` is a tag from the picker, the address or the host
 * page, and `preferred` are the browser's, best first.
 */
export function settle(
  asked: string | undefined,
  preferred: readonly string[],
): { language: Language; locale: string } {
  const language = languageOf(asked) ?? preferred.map(languageOf).find(Boolean) ?? 'en';
  const tags = [asked ?? '', ...preferred].filter(isLocale);
  // Whoever reads English for want of their own language still types numbers in their own way.
  if (language === 'en' && tags.length > 0 && !languageOf(tags[0]))
    return { language, locale: new Intl.Locale(tags[0], { numberingSystem: 'latn' }).toString() };
  return {
    language,
    locale: tags.find((tag) => tag.includes('-') && languageOf(tag) === language) ?? language,
  };
}

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}
