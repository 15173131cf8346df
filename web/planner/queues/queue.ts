import { InputError, NoAnswer } from '../../runtime/errors';

/** Rows come far faster than a list needs to be drawn. */
const REDRAW_MS = 250;

export interface Outcome<Found> {
  found?: Found;
  /** Why nothing was found, in Python's words. */
  fault?: string;
  /** The longest time that it has been given. */
  seconds: number;
}

export interface Pass<Found> {
  /** For one item. */
  seconds: number;
  /** Whether what an earlier pass found is worth this much more time. */
  improves?(found: Found): boolean;
}

export interface Task<Item, Found> {
  items: Item[];
  /** The one that the user is waiting for. */
  first?: Item;
  /** A short first pass fills the whole list early. */
  passes: Pass<Found>[];
  /** Gives nothing worse than `earlier`. */
  solve(item: Item, index: number, seconds: number, signal: AbortSignal, earlier?: Found): Promise<Found>;
}

/** Solves the rows of a list in turn, and remembers each outcome until its row or the pallet changes. */
export class Queue<Item extends object, Found> {
  /** Why it ended early, if Python failed. */
  failure?: Error;
  /** It was stopped with work left. */
  paused = false;
  private outcomes = new WeakMap<Item, Outcome<Found>>();
  private setting?: string;
  private working?: AbortController;
  private redraw?: ReturnType<typeof setTimeout>;

  constructor(private readonly changed: () => void) {}

  get running(): boolean {
    return this.working !== undefined;
  }

  outcomeOf(item: Item): Outcome<Found> | undefined {
    return this.outcomes.get(item);
  }

  record(item: Item, outcome: Outcome<Found>): void {
    this.outcomes.set(item, outcome);
  }

  /** `setting` is all that the rows have in common. With another, no outcome holds. */
  use(setting: unknown): void {
    const text = JSON.stringify(setting);
    if (text !== this.setting) this.outcomes = new WeakMap();
    this.setting = text;
  }

  cancel(): void {
    this.working?.abort();
    this.working = this.failure = undefined;
    this.paused = false;
  }

  pause(): void {
    if (!this.running) return;
    this.cancel();
    this.paused = true;
    this.changed();
  }

  async run(task: Task<Item, Found>): Promise<void> {
    this.cancel();
    const { signal } = (this.working = new AbortController());
    const turns = [...task.items.entries()].sort(
      ([, one], [, other]) => Number(other === task.first) - Number(one === task.first),
    );
    try {
      for (const { seconds, improves } of task.passes)
        for (const [index, item] of turns) {
          const earlier = this.outcomes.get(item);
          if (earlier && (earlier.seconds >= seconds || !earlier.found || !improves?.(earlier.found)))
            continue;
          const outcome = await attempt(task.solve(item, index, seconds, signal, earlier?.found));
          if (signal.aborted) return;
          this.record(item, { found: earlier?.found, ...outcome, seconds });
          if (item === task.first) this.changed();
          else this.redrawSoon();
        }
    } catch (error) {
      if (signal.aborted) return;
      this.failure = error as Error;
    }
    this.working = undefined;
    this.changed();
  }

  private redrawSoon(): void {
    this.redraw ??= setTimeout(() => {
      this.redraw = undefined;
      this.changed();
    }, REDRAW_MS);
  }
}

/** A bad row spoils no other. */
async function attempt<Found>(solving: Promise<Found>): Promise<{ found: Found } | { fault: string }> {
  try {
    return { found: await solving };
  } catch (error) {
    if (error instanceof InputError) return { fault: error.faults[0].message };
    if (error instanceof NoAnswer) return { fault: error.message };
    throw error;
  }
}
