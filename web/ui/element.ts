import { LitElement, type PropertyValues } from 'lit';
import { english, inLanguage, type Words } from '../words';
import { LanguageChoice } from './language-choice';

/** An element that renders in the language of the planner that holds it. The outermost one chooses it. */
export class WordedElement extends LitElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang'];
  }

  private outermost: WordedElement = this;
  private readonly inner = new Set<WordedElement>();
  private ownChoice?: LanguageChoice;

  get languageChoice(): LanguageChoice | undefined {
    return this.outermost.ownChoice;
  }

  get language(): Words {
    return this.languageChoice?.words ?? english;
  }

  override connectedCallback(): void {
    const { host } = this.getRootNode() as Partial<ShadowRoot>;
    this.outermost = host instanceof WordedElement ? host.outermost : this;
    this.outermost.inner.add(this);
    super.connectedCallback();
    if (this.outermost !== this || this.ownChoice) return;
    this.ownChoice = new LanguageChoice(this, () => this.languageChanged());
    this.ownChoice.follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.outermost.inner.delete(this);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'lang' && value !== old) this.ownChoice?.attributeChanged();
  }

  protected languageChanged(): void {
    for (const element of this.inner) element.requestUpdate();
  }

  /** Nothing shows until the language has arrived, so that English never flashes past. */
  protected override shouldUpdate(): boolean {
    return this.languageChoice?.words !== undefined;
  }

  protected override update(changed: PropertyValues): void {
    inLanguage(this.language, () => super.update(changed));
  }
}

/** Two copies of the script on one page must not fight over a name. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
