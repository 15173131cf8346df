import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { SavedFile } from '../files/download';
import { say } from '../text/messages';
import { Dialog } from '../ui/dialog';
import { define } from '../ui/element';
import { icon } from '../ui/icons';
import { words } from '../words';
import type { Export } from './exports';

export class ExportDialog extends Dialog {
  static override styles = [
    Dialog.styles,
    css`
      dialog {
        inline-size: min(400px, 100vw - 24px);
      }
      .kinds {
        display: grid;
        gap: var(--s2);
      }
      .kinds button {
        justify-content: start;
        min-block-size: 44px;
      }
      summary {
        cursor: pointer;
      }
      details .field {
        margin-block-start: var(--s2);
      }
    `,
  ];

  private offered: Export[] = [];
  @state() private saved?: SavedFile;

  protected heading(): string {
    return words.toolbar.export;
  }

  open(offered: Export[]): Promise<void> {
    this.offered = offered;
    this.saved = undefined;
    return this.show();
  }

  protected body(): TemplateResult {
    return html`<div class="kinds">
        ${this.offered.map(
          (offer, index) =>
            html` <button ?autofocus=${index === 0} @click=${() => this.save(offer)}>
              ${icon('export')}${words.files.exports[offer.kind]}
            </button>`,
        )}
      </div>
      ${this.textToCopy()}`;
  }

  /** A sandboxed frame may be denied downloads, and is not told. So any frame also offers the file's text. */
  private textToCopy(): TemplateResult | typeof nothing {
    if (!this.saved || window.parent === window) return nothing;
    const selectAll = (event: Event): void => (event.target as HTMLTextAreaElement).select();
    return html`<details>
      <summary>${words.toolbar.noDownload}</summary>
      <label class="field">
        <span dir="ltr">${this.saved.name}</span>
        <textarea readonly rows="5" dir="ltr" .value=${this.saved.text} @focus=${selectAll}></textarea>
      </label>
    </details>`;
  }

  private async save(offer: Export): Promise<void> {
    this.outcome = { text: () => words.toolbar.preparing };
    try {
      this.saved = await offer.save();
      this.outcome = undefined;
    } catch (error) {
      this.outcome = { text: () => words.toolbar.exportFailed(say((error as Error).message)), failed: true };
    }
  }
}

define('dplp-export', ExportDialog);
