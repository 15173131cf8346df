import { css, html, type TemplateResult } from 'lit';
import { download, exportKinds } from '../files/download';
import type { Choice } from '../model/planner-state';
import { Dialog } from '../ui/dialog';
import { define } from '../ui/element';
import { icon } from '../ui/icons';
import { words } from '../words';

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

  private choice?: Choice;

  protected heading(): string {
    return words.toolbar.export;
  }

  open(choice: Choice): Promise<void> {
    this.choice = choice;
    return this.show();
  }

  protected body(): TemplateResult {
    return html`<div class="kinds">
      ${exportKinds.map(
        (kind, index) =>
          html` <button ?autofocus=${index === 0} @click=${() => this.save(kind)}>
            ${icon('export')}${words.files.exports[kind]}
          </button>`,
      )}
    </div>`;
  }

  private async save(kind: (typeof exportKinds)[number]): Promise<void> {
    if (!this.choice) return;
    const { result, index } = this.choice;
    this.outcome = { text: () => words.toolbar.preparing };
    try {
      await download(kind, { ...result, stopped: result.stopped ?? 'cancelled' }, index);
      this.outcome = undefined;
    } catch (error) {
      this.outcome = { text: () => words.toolbar.exportFailed((error as Error).message), failed: true };
    }
  }
}

define('dplp-export', ExportDialog);
