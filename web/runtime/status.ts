/** `<dplp-runtime-status>`: the progress of loading Python, or why it failed. Hidden otherwise. */
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { controls } from '../styles/controls';
import { define } from '../ui/element';
import { words } from '../words';
import { python } from './client';
import './failure';
import { StatusWatcher } from './watcher';

/** After this long without progress, the page says what it waits for. Only a download is worth a new try. */
const PATIENCE_MS = 20_000;

export class RuntimeStatusElement extends StatusWatcher {
  static override styles = [
    controls,
    css`
      :host {
        display: block;
      }
      :host([hidden]) {
        display: none;
      }
      label,
      p {
        font-size: 13px;
      }
      progress {
        appearance: none;
        inline-size: 96px;
        block-size: 4px;
        border: 0;
        border-radius: 2px;
        overflow: hidden;
        background: var(--line);
      }
      ::-webkit-progress-bar {
        background: none;
      }
      ::-webkit-progress-value {
        background: var(--accent);
      }
      ::-moz-progress-bar {
        background: var(--accent);
      }
    `,
  ];

  /** Of a failure, say only that there is one: a `<dplp-runtime-failure>` elsewhere has the cause. */
  @property({ type: Boolean }) brief = false;
  private patience?: number;
  private slow = false;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.patience);
  }

  protected override statusChanged(slow = false): void {
    this.slow = slow;
    clearTimeout(this.patience);
    if (python.status.state === 'loading' && !slow) {
      this.patience = window.setTimeout(() => this.statusChanged(true), PATIENCE_MS);
    }
    this.requestUpdate();
  }

  protected override updated(): void {
    this.hidden = python.status.state === 'idle' || python.status.state === 'ready';
    this.setAttribute('state', python.status.state);
  }

  protected override render(): unknown {
    const { status } = python;
    const text = words.runtime;
    const retry = html`<button @click=${() => python.retry()}>${text.retry}</button>`;
    if (status.state === 'loading') {
      const label = this.slow ? text.slow[status.waitsFor] : text.steps[status.step];
      return html`<div class="row">
        <label class="row muted"><progress .value=${status.fraction}></progress>${label}</label>
        ${this.slow && status.waitsFor === 'network' ? retry : nothing}
      </div>`;
    }
    if (status.state !== 'failed') return nothing;
    return this.brief
      ? html`<p class="muted">${text.failed}</p>`
      : html`<dplp-runtime-failure></dplp-runtime-failure>`;
  }
}

define('dplp-runtime-status', RuntimeStatusElement);
