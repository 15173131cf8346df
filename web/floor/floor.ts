import type { Units } from '../model/units';
import type { Memory } from '../storage/memory';
import type { Plan } from '../storage/plan';
import { ScreenLock } from './awake';
import { BuildProgress } from './build-progress';
import type { Notice } from './notice';
import { FloorRecords, keyOf, type Undo } from './records';
import { Scanner } from './scanner';
import { repacked, sharedWith, type Shortage } from './shortage';

/** What lies over the floor view. `first` is the index of the first box that the list of steps shows. */
export type Panel =
  | { kind: 'steps'; pallet: number; first: number }
  | { kind: 'missing'; box?: string; failure?: Error }
  | { kind: 'repacking' };

/** The state of the floor view: the plan that is being built, and all that the packer does to it. */
export class Floor {
  progress?: BuildProgress;
  units: Units = { length: 'mm', weight: 'kg' };
  /** The outcome of the last action. */
  notice?: Notice;
  panel?: Panel;
  /** The last shortage, which can be undone. */
  undo?: Undo;
  readonly scanner = new Scanner();
  private readonly records = new FloorRecords();
  private readonly screen = new ScreenLock();
  /** The progress whose stored place has not been read yet, and so must not be overwritten. */
  private unread?: BuildProgress;
  private repacking?: AbortController;

  /** `replanned` gets the plan that takes the place of the open one, after a shortage or its undoing. */
  constructor(
    private readonly changed: () => void,
    private readonly replanned: (plan: Plan) => void = () => {},
  ) {}

  async open(plan: Plan, units: Units): Promise<void> {
    this.units = units;
    const progress = (this.unread = new BuildProgress(plan));
    this.begin(progress);

    // The view is already open, so that no press is lost while storage answers.
    const [place, undo] = await Promise.all([this.records.readPlace(plan), this.records.readUndo(plan)]);
    if (this.progress !== progress) return;
    const stored = new BuildProgress(plan, place);
    [this.unread, this.undo] = [undefined, undo];
    if (place && stored.boxesDown >= progress.boxesDown) progress.change(stored.position);
    else this.records.writePlace(progress);
    this.changed();
  }

  /** Reopens the plan that was being built, unless the page was opened on a link to another. */
  async resume(memory: Memory, linked?: Plan): Promise<void> {
    this.records.memory = memory;
    const open = await this.records.readOpen();
    if (!open) return;
    const differs = linked && keyOf(linked) !== keyOf(open.plan);
    // A link still holds the plan as it was before any shortage.
    if (differs && (await this.records.readUndo(open.plan))?.origin !== keyOf(linked)) return;
    if (this.progress) return;
    if (differs) this.replanned(open.plan);
    await this.open(open.plan, open.units);
  }

  /** Changes the progress, and writes down the new place. */
  step(change: (progress: BuildProgress) => void, notice?: Notice): void {
    if (!this.progress) return;
    change(this.progress);
    if (this.progress !== this.unread) this.records.writePlace(this.progress);
    this.screen.keep();
    this.notice = notice;
    this.show(undefined);
  }

  /** A step over any number of boxes. It may be a slip of the hand, so the way back is offered. */
  jump(down: number): void {
    const from = this.notice?.kind === 'jumped' ? this.notice.from : this.progress?.position;
    if (from) this.step((progress) => progress.jump(down), { kind: 'jumped', from });
  }

  /** Whatever takes the place of the wait for a new plan ends that wait. */
  show(panel: Panel | undefined): void {
    this.repacking?.abort();
    this.panel = panel;
    this.changed();
  }

  async reportMissing(shortage: Shortage): Promise<void> {
    const { progress } = this;
    if (!progress) return;
    this.show({ kind: 'repacking' });
    const { signal } = (this.repacking = new AbortController());
    try {
      const after = await repacked(progress, shortage, signal);
      if (signal.aborted) return;
      const undo = { ...shortage, progress, origin: this.undo?.origin ?? keyOf(progress.plan) };
      this.records.writeUndo(after.plan, undo);
      this.replace(after, undo, { kind: 'missing', ...shortage });
    } catch (error) {
      if (!signal.aborted) this.show({ kind: 'missing', box: shortage.box, failure: error as Error });
    }
  }

  /** Goes back to the plan before the last shortage, at the first box that it places differently. */
  async undoShortage(): Promise<void> {
    const { progress, undo } = this;
    if (!progress || !undo) return;
    const earlier = await this.records.readUndo(undo.progress.plan);
    if (this.progress !== progress) return;
    undo.progress.jump(sharedWith(progress, undo.progress));
    this.records.writeUndo(progress.plan);
    this.replace(undo.progress, earlier, { kind: 'undone', box: undo.box, count: undo.count });
  }

  close(): void {
    if (!this.progress) return;
    if (this.progress.done) {
      this.records.writeUndo(this.progress.plan);
      this.step((progress) => progress.jump(0));
    }
    this.records.writeOpen();
    this.screen.release();
    this.progress = undefined;
    this.show(undefined);
  }

  /** Nobody should go on building a plan that the validator has refused. */
  refuse(plan: Plan): void {
    if (this.progress && keyOf(plan) === keyOf(this.progress.plan)) this.close();
  }

  private begin(progress: BuildProgress, undo?: Undo, notice?: Notice): void {
    Object.assign(this, { progress, undo, notice });
    this.records.writeOpen({ plan: progress.plan, units: this.units });
    this.screen.keep();
    this.show(undefined);
  }

  private replace(progress: BuildProgress, undo: Undo | undefined, notice: Notice): void {
    this.records.writePlace(progress);
    this.begin(progress, undo, notice);
    this.replanned(progress.plan);
  }
}
