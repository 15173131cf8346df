import { css, html, type TemplateResult } from 'lit';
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
    `,
  ];

  private offered: Export[] = [];

  protected heading(): string {
    return words.toolbar.export;
  }

  open(offered: Export[]): Promise<void> {
    this.offered = offered;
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
    </div>`;
  }

  private async save(offer: Export): Promise<void> {
    this.outcome = { text: () => words.toolbar.preparing };
    try {
      await offer.save();
      this.outcome = undefined;
    } catch (error) {
      this.outcome = { text: () => words.toolbar.exportFailed((error as Error).message), failed: true };
    }
  }
}

define('dplp-export', ExportDialog);
