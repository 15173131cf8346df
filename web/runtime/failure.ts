/** `<dplp-runtime-failure>`: why Python is not running. Empty otherwise. */
import { css, html, nothing } from 'lit';
import { controls } from '../styles/controls';
import { define } from '../ui/element';
import { words } from '../words';
import { python } from './client';
import { StatusWatcher } from './watcher';

export class RuntimeFailureElement extends StatusWatcher {
  static override styles = [
    controls,
    css`
      :host {
        display: block;
      }
      .notice {
        color: var(--text);
      }
      .cause {
        flex: 1 1 240px;
      }
      code {
        font-size: 12px;
      }
    `,
  ];

  protected override render(): unknown {
    const { status } = python;
    if (status.state !== 'failed') return nothing;
    const text = words.runtime;
    return html`<div class="notice error row" part="notice" role="alert" data-cause=${status.cause}>
      <div class="cause">
        <p><strong>${text.failed}</strong> ${text.causes[status.cause]} ${text.kept}</p>
        <code dir="ltr">${status.detail}</code>
      </div>
      <button @click=${() => python.retry()}>${text.retry}</button>
    </div>`;
  }
}

define('dplp-runtime-failure', RuntimeFailureElement);
