import { svg, type TemplateResult } from 'lit';
import type { ProblemDocument } from '../model/documents';
import { extentOf, outline, type Deck } from './geometry';
import { colourOf, typeIndex } from './palette';

const SIDE = 100;

/** A small layer without labels: one path for each colour. */
export function thumbnail(problem: ProblemDocument, deck: Deck): TemplateResult {
  const extent = extentOf(deck);
  const scale = SIDE / Math.max(extent.dx, extent.dy);
  const indexOf = typeIndex(problem);
  const paths = new Map<string, string>();
  for (const { box, x, y, dx, dy } of deck.placements) {
    const colour = colourOf(indexOf(box));
    const shape = outline({ x: x * scale, y: y * scale, dx: dx * scale, dy: dy * scale });
    paths.set(colour, (paths.get(colour) ?? '') + shape);
  }
  const viewBox = [extent.x * scale - 1, extent.y * scale - 1, extent.dx * scale + 2, extent.dy * scale + 2];
  return svg`<svg class="thumbnail ${deck.placements.length > 200 ? 'dense' : ''}" viewBox=${viewBox.join(' ')} aria-hidden="true">
    <path class="deck" d=${outline({ x: 0, y: 0, dx: deck.length * scale, dy: deck.width * scale })} />
    ${[...paths].map(([colour, path]) => svg`<path class="face" fill=${colour} d=${path} />`)}
  </svg>`;
}
