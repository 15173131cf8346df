/** `<dplp-language>`: picks the planner's language. With `compact`, only its globe shows. */
import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { controls } from '../styles/controls';
import { words } from '../words';
import { languages, type Language } from '../words/languages';
import { define, WordedElement } from './element';
import { icon } from './icons';

export class LanguagePicker extends WordedElement {
  static override styles = [
    controls,
    css`
      :host {
        position: relative;
        display: inline-flex;
        flex: none;
      }
      .face {
        display: flex;
        flex: 1;
        align-items: center;
        justify-content: center;
        gap: 6px;
        min-block-size: var(--control);
        padding-inline: var(--s2);
        border-radius: var(--radius);
        font-weight: 550;
      }
      .face span {
        display: var(--language-name, inline);
      }
      :host([compact]) .face span {
        display: none;
      }
      /* The browser's own list, which suits touch and screen readers, lies unseen over the face. */
      select {
        position: absolute;
        inset: 0;
        inline-size: 100%;
        color: var(--text);
        opacity: 0;
        cursor: pointer;
      }
      select:hover + .face {
        background: var(--hover);
      }
      select:focus-visible + .face {
        outline: 2px solid var(--accent);
      }
      .notice {
        position: absolute;
        z-index: 5;
        inset-block-start: 100%;
        inset-inline-end: 0;
        inline-size: 200px;
      }
    `,
  ];

  override render(): TemplateResult {
    const pick = (event: Event): void =>
      this.languageChoice?.pick((event.target as HTMLSelectElement).value as Language);
    return html`<select aria-label=${words.languagePicker} title=${words.languagePicker} @change=${pick}>
        ${Object.entries(languages).map(
          ([code, { name }]) =>
            html`<option value=${code} lang=${code} .selected=${live(code === words.language)}>
              ${name}
            </option>`,
        )}
      </select>
      <span class="face" aria-hidden="true"
        >${icon('globe')}<span>${languages[words.language as Language].name}</span></span
      >
      ${this.languageChoice?.failed ? html`<p class="notice error" role="alert">${words.languageFailed}</p>` : nothing}`;
  }
}

define('dplp-language', LanguagePicker);
