import { html, nothing, type TemplateResult } from 'lit';
import { iconButton } from '../ui/icons';
import { words } from '../words';
import type { Persistence } from './persistence';

/** Warnings about storage and links. `saveFile` is absent while there is no plan to put in a file. */
export function banners(persistence: Persistence, saveFile?: () => void): TemplateResult {
  const { storageFailure, linkFailure, visit } = persistence;
  return html`<div class="banners">
    ${
      linkFailure
        ? html`<div class="notice error row" role="alert">
            <span>${linkFailure()}</span>
            ${iconButton('close', words.close, () => persistence.warn({ linkFailure: undefined }))}
          </div>`
        : nothing
    }
    ${
      storageFailure
        ? html`<div class="notice error row" role="alert">
            <span>${storageFailure()}</span>
            <button ?disabled=${!saveFile} @click=${saveFile}>${words.plans.asFile}</button>
          </div>`
        : nothing
    }
    ${
      visit
        ? html`<div class="notice row">
            <span>${words.share.visiting}</span>
            <button @click=${() => persistence.endVisit(false)}>${words.share.leave}</button>
            <button @click=${() => persistence.endVisit(true)}>${words.share.adopt}</button>
          </div>`
        : nothing
    }
  </div>`;
}
