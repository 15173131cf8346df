import type { Units } from '../model/units';
import { formats } from '../storage/formats';
import type { Memory } from '../storage/memory';
import { readPlan, type Plan } from '../storage/plan';
import { isUnits } from '../storage/shape';
import { words } from '../words';
import { stayAwake } from './awake';
import { BuildProgress } from './build-progress';

/** Opens and closes the floor view, and remembers the place in each plan that is partly built. */
export class Floor {
  progress?: BuildProgress;
  units: Units = { length: 'mm', weight: 'kg' };
  private memory?: Memory;
  private awake?: AbortController;
  private key = '';
  /** Places are also held here, for a planner that has no storage. */
  private readonly places = new Map<string, unknown>();

  constructor(private readonly changed: () => void) {}

  async open(plan: Plan, units: Units): Promise<void> {
    const key = (this.key = keyOf(plan));
    const progress = (this.progress = new BuildProgress(plan, this.places.get(key)));
    this.units = units;
    this.memory?.write('floor', { format: formats.floor.version, plan, units });
    this.awake?.abort();
    this.awake = new AbortController();
    stayAwake(this.awake.signal);
    this.changed();

    // The view is already open, so that no press is lost while storage answers.
    const { position } = progress;
    const stored = await this.memory?.read(key);
    if (this.progress !== progress || progress.position !== position || !stored) return;
    this.progress = new BuildProgress(plan, stored);
    this.changed();
  }

  /** Reopens the plan that was being built, unless the page was opened on a link to another. */
  async resume(memory: Memory, linked?: Plan): Promise<void> {
    this.memory = memory;
    const { plan: record, units } = formats.floor.upgraded(await memory.read('floor')) ?? {};
    if (!record || !isUnits(units)) return;
    try {
      const plan = readPlan(record, () => words.plans.damaged);
      if (!linked || keyOf(linked) === keyOf(plan)) await this.open(plan, units);
    } catch {
      memory.write('floor', null);
    }
  }

  /** Changes the progress, and writes down the new place. */
  step(change: (progress: BuildProgress) => void): void {
    if (!this.progress) return;
    change(this.progress);
    this.places.set(this.key, this.progress.position);
    this.memory?.write(this.key, this.progress.position);
    this.changed();
  }

  close(): void {
    if (!this.progress) return;
    if (this.progress.done) this.step((progress) => progress.restart());
    this.memory?.write('floor', null);
    this.awake?.abort();
    this.progress = undefined;
    this.changed();
  }

  /** Nobody should go on building a plan that the validator has refused. */
  refuse(plan: Plan): void {
    if (keyOf(plan) === this.key) this.close();
  }
}

/** The same load has the same key, whether it came from the planner, a saved plan or a link (FNV-1a). */
function keyOf({ result, shipment }: Plan): string {
  // Stored places are found by this text, so it must stay as it is.
  const text = JSON.stringify(
    result
      ? [
          result.layouts[0].layers,
          result.layouts[0].patterns.map(({ placements }) =>
            placements.map(({ box, x, y, dx, dy }) => [box, x, y, dx, dy]),
          ),
        ]
      : shipment.loads.map(({ copies, placements }) => [
          copies,
          placements.map(({ box, x, y, z, dx, dy }) => [box, x, y, z, dx, dy]),
        ]),
  );
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index += 1)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `place-${text.length}-${hash >>> 0}`;
}
