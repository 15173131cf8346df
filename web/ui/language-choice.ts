import { english, useLanguage, type Words } from '../words';
import { languageOf, languages, settle, type Language } from '../words/languages';

const STORAGE_KEY = 'dplp-language';

/**
 * The language of one planner. It is the first that is on offer of: the picker's, the `lang` attribute,
 * `?lang=` in the address, the one that the app remembers, and the browser's.
 */
export class LanguageChoice {
  /** Undefined until the first language has arrived. */
  words?: Words;
  /** The language last asked for could not be fetched. */
  failed = false;
  private picked?: Language;
  private latestRequest = 0;

  constructor(
    private readonly host: HTMLElement,
    private readonly changed: () => void,
  ) {}

  /** Only the app may use storage and the address. */
  private get inApp(): boolean {
    return this.host.hasAttribute('app');
  }

  pick(language: Language): void {
    this.picked = language;
    if (this.inApp) remember(language);
    this.follow();
  }

  /** A host page that sets the attribute again has the last word. */
  attributeChanged(): void {
    this.picked = undefined;
    this.follow();
  }

  follow(): void {
    const asked = [
      this.picked,
      this.host.lang,
      new URLSearchParams(location.search).get('lang'),
      this.inApp ? remembered() : undefined,
    ].find(languageOf);
    const { language, locale } = settle(asked ?? undefined, navigator.languages);
    const request = ++this.latestRequest;
    const arrive = (words: Words, failed = false): void => {
      if (request !== this.latestRequest) return;
      this.failed = failed;
      this.show(words);
    };
    const loaded: Words | Promise<Words> = languages[language].load();
    if (!(loaded instanceof Promise)) return arrive({ ...loaded, locale });
    loaded.then(
      (words: Words) => arrive({ ...words, locale }),
      () => arrive(this.words ?? english, true),
    );
  }

  private show(words: Words): void {
    this.words = words;
    useLanguage(words);
    if (this.inApp) {
      Object.assign(document.documentElement, { lang: words.language, dir: words.direction });
      document.title = `dplp: ${words.tagline}`;
    }
    this.changed();
  }
}

function remembered(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

function remember(language: Language): void {
  // The address would otherwise win again at the next reload.
  const address = new URL(location.href);
  address.searchParams.delete('lang');
  history.replaceState(history.state, '', address);
  try {
    localStorage.setItem(STORAGE_KEY, language);
  } catch {
    // Where storage is blocked, the choice lasts for this visit.
  }
}
