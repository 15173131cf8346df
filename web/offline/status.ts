/** `<dplp-offline-status>`: "Ready offline" or why not, and the offer of an update. */
import { css, html, nothing } from 'lit';
import { iosStorage } from '../storage/home-screen';
import { controls } from '../styles/controls';
import { WordedElement } from '../ui/element';
import { words } from '../words';
import { offline } from './offline';

export class OfflineStatusElement extends WordedElement {
  static override styles = [
    controls,
    css`
      :host {
        display: block;
        font-size: 13px;
      }
      [data-state]::before {
        content: '';
        display: inline-block;
        inline-size: 8px;
        block-size: 8px;
        margin-inline-end: 6px;
        border: 1px solid;
        border-radius: 50%;
      }
      [data-state='ready']::before {
        border-color: var(--good);
        background: var(--good);
      }
      .advice {
        margin-block-start: var(--s2);
        overflow-wrap: anywhere;
      }
      summary {
        padding-block: var(--s2);
        color: var(--accent);
        cursor: pointer;
      }
      ol {
        display: grid;
        gap: var(--s1);
        margin: 0;
        padding-inline-start: 1.5em;
        list-style: revert;
      }
    `,
  ];

  private readonly refresh = (): void => this.requestUpdate();
  private readonly floorWatch = new MutationObserver(this.refresh);

  override connectedCallback(): void {
    super.connectedCallback();
    offline.addEventListener('change', this.refresh);
    this.floorWatch.observe(document.body, { subtree: true, attributeFilter: ['building'] });
    this.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    offline.removeEventListener('change', this.refresh);
    this.floorWatch.disconnect();
  }

  protected override render(): unknown {
    const text = words.offline;
    const offerUpdate = offline.updateReady && !document.querySelector('dplp-planner[building]');
    return html`<div class="row" role="status">
        <span class="muted" data-state=${offline.state}>${text.states[offline.state]}</span>
        ${
          offline.state === 'incomplete'
            ? html`<button @click=${() => offline.register()}>${text.retry}</button>`
            : nothing
        }
        ${
          offerUpdate
            ? html`<span>${text.updateReady}</span>
                <button class="primary" @click=${() => offline.update()}>${text.update}</button>`
            : nothing
        }
      </div>
      ${this.failure()}${this.iosAdvice()}`;
  }

  private failure(): unknown {
    const { state, failure } = offline;
    if (state !== 'incomplete' || !failure) return nothing;
    return html`<p class="advice muted">
      ${words.offline.causes[failure.cause]} <code dir="ltr">${failure.file}</code>
    </p>`;
  }

  private iosAdvice(): unknown {
    const { state } = offline;
    const { title, steps, stayOnline } = words.offline.homeScreen;
    if (iosStorage() === 'home-screen' && state === 'preparing')
      return html`<p class="advice">${stayOnline}</p>`;
    if (iosStorage() !== 'safari' || state === 'insecure') return nothing;
    return html`<details>
      <summary>${title}</summary>
      <ol>
        ${Object.values(steps).map((step) => html`<li>${step}</li>`)}
      </ol>
    </details>`;
  }
}

customElements.define('dplp-offline-status', OfflineStatusElement);
