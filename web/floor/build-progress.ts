import { layerDeck, turned, type Deck } from '../drawing/geometry';
import type { ProblemDocument } from '../model/documents';
import type { Load, Pallets } from '../model/load';
import { fieldsOf } from '../model/records';
import { formats } from '../storage/formats';
import { palletsOfPlan, type Plan } from '../storage/plan';

export interface Position {
  format: number;
  /** One past the last when the pallet is complete. */
  layer: number;
  /** The boxes of this layer that are down. A count would not do: turning the view changes the order. */
  placed: number[];
  quarterTurns: number;
  byLayer: boolean;
}

const START: Position = {
  format: formats.place.version,
  layer: 0,
  placed: [],
  quarterTurns: 0,
  byLayer: false,
};

/** A packer's way through one plan. They stand at the bottom of the view and begin at the far side. */
export class BuildProgress {
  position = START;
  readonly problem: ProblemDocument;
  readonly load: Load;
  readonly pallets: Pallets;
  private view?: { key: string; deck: Deck; order: number[] };

  constructor(
    readonly plan: Plan,
    stored?: unknown,
  ) {
    const { problem, loads } = (this.pallets = palletsOfPlan(plan));
    this.problem = problem;
    [this.load] = loads;
    const position = formats.place.upgraded(stored);
    if (this.fits(position)) this.position = position;
  }

  get layers(): number {
    return this.load.layers.length;
  }

  get done(): boolean {
    return this.position.layer === this.layers;
  }

  get begun(): boolean {
    return this.position.layer > 0 || this.position.placed.length > 0;
  }

  get deck(): Deck {
    return this.seen(Math.min(this.position.layer, this.layers - 1)).deck;
  }

  /** The index in `deck` of the box to set down now. */
  get current(): number | undefined {
    if (this.done) return undefined;
    const placed = new Set(this.position.placed);
    return this.seen(this.position.layer).order.find((index) => !placed.has(index));
  }

  /** The boxes that are down, in all layers. */
  get boxesDown(): number {
    const { layer, placed } = this.position;
    return this.load.layers.slice(0, layer).reduce((sum, { count }) => sum + count, placed.length);
  }

  next(): void {
    const {
      current,
      position: { layer, placed, byLayer },
    } = this;
    if (current === undefined) return;
    const ends = byLayer || placed.length + 1 === this.deck.placements.length;
    this.change(ends ? { layer: layer + 1, placed: [] } : { placed: [...placed, current] });
  }

  back(): void {
    const { layer, placed, byLayer } = this.position;
    if (placed.length > 0) this.change({ placed: byLayer ? [] : placed.slice(0, -1) });
    else if (layer > 0)
      this.change({ layer: layer - 1, placed: byLayer ? [] : this.seen(layer - 1).order.slice(0, -1) });
  }

  turn(): void {
    this.change({ quarterTurns: (this.position.quarterTurns + 1) % 4 });
  }

  restart(): void {
    this.change({ layer: 0, placed: [] });
  }

  change(change: Partial<Position>): void {
    this.position = { ...this.position, ...change };
  }

  private seen(layer: number): { deck: Deck; order: number[] } {
    const { quarterTurns } = this.position;
    const key = `${layer} ${quarterTurns}`;
    if (this.view?.key !== key) {
      const deck = turned(layerDeck(this.problem, this.load, layer), quarterTurns);
      // By far edge: a box that lies behind another then always comes before it.
      const far = deck.placements.map(({ y }) => Math.round((y / deck.width) * 1e9));
      const order = [...far.keys()].sort(
        (one, other) => far[one] - far[other] || deck.placements[one].x - deck.placements[other].x,
      );
      this.view = { key, deck, order };
    }
    return this.view;
  }

  private fits(stored: unknown): stored is Position {
    const { layer, placed, quarterTurns } = fieldsOf(stored);
    const below =
      (limit: number) =>
      (index: unknown): boolean =>
        Number.isInteger(index) && Number(index) >= 0 && Number(index) < limit;
    if (!below(4)(quarterTurns) || !below(this.layers + 1)(layer) || !Array.isArray(placed)) return false;
    const count = this.load.layers[Number(layer)]?.count ?? 1;
    return placed.length < count && placed.every(below(count));
  }
}
