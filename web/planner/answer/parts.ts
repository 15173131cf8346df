import { html, nothing, type TemplateResult } from 'lit';
import type { Claim } from '../../text/claims';
import type { Figure } from '../../text/facts';

/** What each job puts into the answer's pane, which is laid out alike for all. */
export interface Parts {
  title: string;
  subtitle?: string;
  /** Takes the subtitle's place, to say that something is left out. */
  alarm?: string;
  claim?: Claim;
  figures?: Figure[];
  /** A small picture, for the strip above the fields. */
  picture?(): unknown;
  body?(): TemplateResult;
  /** The queue that is filling a list. */
  queue?: { running: boolean; paused: boolean; failure?: Error; pause(): void };
}

export function figureList(figures: Figure[]): TemplateResult | typeof nothing {
  if (figures.length === 0) return nothing;
  return html`<dl class="figures">
    ${figures.map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

/** Takes the focus and the view to the headline, from a control that is far from it or about to go. */
export function focusAnswer({ target }: Event): void {
  const root = (target as Element).getRootNode() as ShadowRoot;
  root.querySelector<HTMLElement>('#answer-title')?.focus({ preventScroll: true });
  requestAnimationFrame(() => revealAnswer(root));
}

export function revealAnswer(root: ShadowRoot): void {
  const top = root.querySelector('.answer-grid > *');
  const { y } = top?.getBoundingClientRect() ?? { y: 0 };
  if (y < 0 || y > innerHeight / 3) top?.scrollIntoView();
}
