import { LitElement, type PropertyValues } from 'lit';
import { english, inLanguage, type Words } from '../words';

/** An element that renders in the language of the planner that holds it. */
export class WordedElement extends LitElement {
  get language(): Words {
    const { host } = this.getRootNode() as Partial<ShadowRoot>;
    return host instanceof WordedElement ? host.language : english;
  }

  protected override update(changed: PropertyValues): void {
    inLanguage(this.language, () => super.update(changed));
  }
}

/** Two copies of the script on one page must not fight over a name. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
