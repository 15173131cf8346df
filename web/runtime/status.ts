/** `<dplp-runtime-status>`: the progress of loading Python, or why it failed. Hidden otherwise. */
import { css, html, nothing } from 'lit';
import { controls } from '../styles/controls';
import { define, WordedElement } from '../ui/element';
import { words } from '../words';
import { python } from './client';

/** After this long without progress, the page says what it waits for. Only a download is worth a new try. */
const PATIENCE_MS = 20_000;

export class RuntimeStatusElement extends WordedElement {
  static override styles = [
    controls,
    css`
      :host {
        display: block;
      }
      :host([hidden]) {
        display: none;
      }
      label {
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
      .notice {
        display: grid;
        justify-items: start;
        gap: var(--s2);
        padding: var(--s3);
        color: var(--text);
      }
      code {
        font-size: 12px;
      }
    `,
  ];

  private unsubscribe?: () => void;
  private patience?: number;
  private slow = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.unsubscribe = python.subscribe(() => this.refresh());
    this.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
    clearTimeout(this.patience);
  }

  private refresh(slow = false): void {
    this.slow = slow;
    clearTimeout(this.patience);
    if (python.status.state === 'loading' && !slow) {
      this.patience = window.setTimeout(() => this.refresh(true), PATIENCE_MS);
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
    return html`<div class="notice error" role="alert" data-cause=${status.cause}>
      <p><strong>${text.failed}</strong> ${text.causes[status.cause]} ${text.kept}</p>
      <code dir="ltr">${status.detail}</code>
      ${retry}
    </div>`;
  }
}

define('dplp-runtime-status', RuntimeStatusElement);
