import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { layerDrawing } from '../drawing/layer';
import { typesOf } from '../drawing/palette';
import { sized } from '../drawing/sized';
import { swatch } from '../drawing/swatch';
import { boxTotal } from '../text/facts';
import { figure, Measures } from '../text/measures';
import { icon } from '../ui/icons';
import { words } from '../words';
import type { BuildProgress } from './build-progress';
import { fill, onKey, present, returnFocus } from './controls';
import type { Floor } from './floor';

export function floorView(floor: Floor): TemplateResult | typeof nothing {
  const { progress } = floor;
  if (!progress) return nothing;
  const { byLayer } = progress.position;
  const say = words.floor;
  const measures = new Measures(progress.problem, floor.units);
  const step = (change: (progress: BuildProgress) => void) => (): void => floor.step(change);
  const mode = (label: string, wanted: boolean): TemplateResult =>
    html` <button
      aria-pressed=${byLayer === wanted}
      @click=${step(() => progress.change({ byLayer: wanted }))}
    >
      ${label}
    </button>`;

  return html`<dialog
    class="floor"
    aria-label=${say.title}
    ${ref(present)}
    @close=${() => floor.close()}
    @keydown=${(event: KeyboardEvent) => onKey(event, floor)}
    @click=${returnFocus}
  >
    <div class="screen" tabindex="-1">
      <div class="bar">
        <button class="exit" @click=${(event: Event) => (event.target as Element).closest('dialog')?.close()}>
          ${icon('close')}<span>${say.exit}</span>
        </button>
        ${
          document.fullscreenEnabled
            ? html`<button
                class="full"
                aria-label=${say.fullScreen}
                @click=${(event: Event) => fill((event.target as Element).closest('.screen'))}
              >
                ${icon('full')}
              </button>`
            : nothing
        }
        <span class="modes push">${mode(say.byBox, false)}${mode(say.byLayer, true)}</span>
        <button class="turn" @click=${step(() => progress.turn())}>
          ${icon('turn')}<span>${say.turn}</span>
        </button>
      </div>
      <progress max=${progress.load.count} value=${progress.boxesDown} aria-label=${say.progress}></progress>
      <div class="instruction" aria-live="polite" aria-atomic="true">${instruction(progress, measures)}</div>
      <div class="stage">
        <div class="frame">${drawing(progress, measures)}</div>
        <p class="you">${icon('person')}${say.you}</p>
      </div>
      <div class="steps">
        <button aria-disabled=${!progress.begun} @click=${step(() => progress.back())}>
          ${icon('back')}${say.back}
        </button>
        <button
          class="primary forward"
          autofocus
          aria-disabled=${progress.done}
          @click=${step(() => progress.next())}
        >
          ${say.next}${icon('next')}
        </button>
        ${progress.done ? html`<button class="again" @click=${step(() => progress.restart())}>${say.again}</button>` : nothing}
      </div>
    </div>
  </dialog>`;
}

function instruction(progress: BuildProgress, measures: Measures): TemplateResult {
  const {
    deck,
    current,
    layers,
    position: { layer, placed, byLayer },
  } = progress;
  const { problem } = progress;
  const indexOf = (name: string): number => typesOf(progress.pallets)(name).index;
  const say = words.floor;
  if (current === undefined) {
    return html`<p class="place">${boxTotal(progress.boxesDown)}</p>
      <h2>${say.complete}</h2>`;
  }
  if (byLayer) {
    const counts = new Map<string, number>();
    for (const { box } of deck.placements) counts.set(box, (counts.get(box) ?? 0) + 1);
    const entry = ([name, count]: [string, number]): TemplateResult =>
      html`<li>
        ${swatch(indexOf(name))}<bdi>${name}</bdi> <strong>${words.legend.count(figure(count))}</strong>
      </li>`;
    return html`<h2 class="whole-layer">${words.drawing.layer(layer + 1, layers)}</h2>
      <ul tabindex=${counts.size > 3 ? '0' : nothing}>
        ${[...counts].map(entry)}
      </ul>`;
  }
  const { box: name, rotated } = deck.placements[current];
  const box = problem.boxes[indexOf(name)];
  const lengthwise = box.length >= box.width !== rotated;
  return html`<p class="place">${say.place(placed.length + 1, deck.placements.length, layer + 1, layers)}</p>
    <h2 class=${name.length > 24 ? 'long' : nothing}><bdi>${name}</bdi></h2>
    <p>
      ${measures.sizes([box.length, box.width, box.height])}${box.weight ? ` · ${measures.weight(box.weight)}` : ''}
    </p>
    <p>${box.length === box.width ? say.square : lengthwise ? say.longSide : say.shortSide}</p>`;
}

function drawing(progress: BuildProgress, measures: Measures): unknown {
  const { deck, current, done, position } = progress;
  const placed = new Set(position.placed);
  const state = (index: number): string => {
    if (placed.has(index)) return 'placed';
    if (done || position.byLayer) return 'whole';
    return index === current ? 'next' : 'later';
  };
  return sized((size) =>
    layerDrawing(
      {
        deck,
        measures,
        pallets: progress.pallets,
        description: words.drawing.layer(Math.min(position.layer + 1, progress.layers), progress.layers),
        state: (_, index) => state(index),
        largestFont: 26,
      },
      size,
    ),
  );
}
