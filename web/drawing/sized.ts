import type { ChildPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { inLanguage, words } from '../words';
import type { Size } from './geometry';

type Draw = (size: Size) => unknown;

class Sized extends AsyncDirective {
  #size: Size = { width: 600, height: 400 };
  #draw?: Draw;
  #frame?: Element;
  readonly #observer = new ResizeObserver(([entry]) => {
    const { width = 0, height = 0 } = entry?.contentRect ?? {};
    if (width === 0 || height === 0 || !this.#draw) return;
    this.#size = { width, height };
    this.setValue(this.#draw(this.#size));
  });

  render(draw: Draw): unknown {
    // A resize draws outside the element’s own render, and must keep its language.
    const language = words;
    this.#draw = (size) => inLanguage(language, () => draw(size));
    return draw(this.#size);
  }

  override update(part: ChildPart, [draw]: [Draw]): unknown {
    if (!this.#frame) {
      this.#frame = part.parentNode as Element;
      this.reconnected();
    }
    return this.render(draw);
  }

  override disconnected(): void {
    this.#observer.disconnect();
  }

  override reconnected(): void {
    if (this.#frame) this.#observer.observe(this.#frame);
  }
}

/** Draws at the size of the enclosing `.frame`, and again whenever that changes. */
export const sized = directive(Sized);
