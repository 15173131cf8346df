import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { controls } from '../styles/controls';
import { words, type Phrase } from '../words';
import { WordedElement } from './element';
import { iconButton } from './icons';

/** A modal dialog with a title, a button to close it, and a line for the outcome of the last action. */
export abstract class Dialog extends WordedElement {
  static override styles: CSSResultGroup = [
    controls,
    css`
      .top {
        justify-content: space-between;
      }
      .outcome:empty {
        position: absolute;
      }
    `,
  ];

  @state() protected outcome?: { text: Phrase; failed?: boolean };
  @state() private showing = false;
  protected abstract heading(): string;
  protected abstract body(): unknown;

  protected async show(): Promise<void> {
    this.outcome = undefined;
    this.showing = true;
    await this.updateComplete;
    this.renderRoot.querySelector('dialog')?.showModal();
  }

  protected close(): void {
    this.renderRoot.querySelector('dialog')?.close();
  }

  override render(): TemplateResult | typeof nothing {
    if (!this.showing) return nothing;
    const onClose = (event: Event): void => {
      this.showing = (event.target as HTMLDialogElement).open;
    };
    const { text, failed } = this.outcome ?? {};
    return html`<dialog aria-labelledby="title" @close=${onClose}>
      <div class="row top">
        <h2 id="title">${this.heading()}</h2>
        ${iconButton('close', words.close, () => this.close())}
      </div>
      ${this.body()}
      <div class="outcome" role="status">
        ${text ? html`<p class="notice ${failed ? 'error' : ''}">${text()}</p>` : nothing}
      </div>
    </dialog>`;
  }
}
