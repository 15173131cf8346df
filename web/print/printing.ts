import { adoptStyles, css, html, render, type ReactiveController } from 'lit';
import { drawingStyles } from '../drawing/styles';
import { controls } from '../styles/controls';
import { tokens } from '../styles/tokens';
import type { WordedElement } from '../ui/element';
import { inLanguage, words } from '../words';
import { printSheet, type Sheet } from './sheet';
import { printStyles } from './styles';

/** For the document, which may be another site's, and only while the sheet is in it. */
const sheetAlone = css`
  @page {
    margin: 12mm;
  }
  @media screen {
    dplp-sheet {
      display: none !important;
    }
  }
  @media print {
    body > :not(dplp-sheet) {
      display: none !important;
    }
    html,
    body {
      all: initial !important;
      display: block !important;
    }
  }
`;

/** Puts the sheet in the document while it is printed, in place of all else. */
export class Printing implements ReactiveController {
  private listening?: AbortController;
  private holder?: HTMLElement;

  constructor(
    private readonly host: WordedElement,
    private readonly sheet: () => Sheet | undefined,
  ) {
    host.addController(this);
  }

  print(): void {
    this.show();
    print();
  }

  hostConnected(): void {
    const { signal } = (this.listening = new AbortController());
    const media = matchMedia('print');
    addEventListener('afterprint', () => media.matches || this.hide(), { signal });
    // The browser's own command prints a host page as it is. Only the app takes it over.
    const begin = (): unknown => this.host.hasAttribute('app') && this.show();
    addEventListener('beforeprint', begin, { signal });
    media.addEventListener('change', () => (media.matches ? this.holder || begin() : this.hide()), {
      signal,
    });
  }

  hostDisconnected(): void {
    this.listening?.abort();
    this.hide();
  }

  private show(): void {
    this.hide();
    inLanguage(this.host.language, () => {
      const sheet = this.sheet();
      if (!sheet) return;
      this.holder = document.createElement('dplp-sheet');
      const root = this.holder.attachShadow({ mode: 'open' });
      adoptStyles(root, [tokens, ...controls, drawingStyles, printStyles]);
      render(
        html`<div class="root" lang=${words.language} dir=${words.direction}>${printSheet(sheet)}</div>`,
        root,
      );
      document.body.append(this.holder);
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheetAlone.styleSheet!];
    });
  }

  private hide(): void {
    if (!this.holder) return;
    this.holder.remove();
    this.holder = undefined;
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((own) => own !== sheetAlone.styleSheet);
  }
}
