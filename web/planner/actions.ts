import '../files/import';
import type { ImportDialog } from '../files/import';
import type { Floor } from '../floor/floor';
import type { ProblemDocument } from '../model/documents';
import { formArguments, formOf } from '../model/form';
import { stateOf } from '../model/planner-state';
import { python } from '../runtime/client';
import '../share/share-dialog';
import type { ShareDialog } from '../share/share-dialog';
import { planOf, stateOfPlan, type Plan } from '../storage/plan';
import '../storage/plans-dialog';
import type { PlansDialog } from '../storage/plans-dialog';
import { downloadBackup, looksLikeBackup, stamped } from '../storage/saved-plans';
import { words } from '../words';
import { exampleResult } from './examples';
import './export-dialog';
import type { ExportDialog } from './export-dialog';
import type { Session } from './session';
import type { Tools } from './toolbar';

/** What the toolbar's buttons do. */
export class Actions {
  constructor(
    private readonly host: Element,
    private readonly session: Session,
    private readonly floor: Floor,
  ) {}

  tools(app: boolean): Tools {
    const answered = this.session.state.answer !== undefined;
    const exporting = answered && (() => this.export());
    const floor = answered && (() => this.build());
    if (!app) return { export: exporting, floor };
    return {
      new: () => this.startAfresh(),
      plans: () => this.plans(),
      share: answered && (() => this.share()),
      export: exporting,
      print: answered && (() => print()),
      floor,
    };
  }

  /** A dropped backup goes to the saved plans, and anything else to the file reader. */
  async receive(source: File | string): Promise<void> {
    const backup = source instanceof File && this.host.hasAttribute('app') && (await looksLikeBackup(source));
    if (backup) this.plans(source);
    else this.import(source);
  }

  /** The file's boxes go on the pallet that is on screen, unless the file has its own. */
  import(source?: File | string): void {
    const dialog = this.find<ImportDialog>('dplp-import');
    const { state, lastProblem = exampleResult.problem } = this.session;
    // The boxes may be missing or at fault, which is no reason to lose the pallet as it is typed.
    const typedPallet = (): Promise<ProblemDocument> =>
      python.call('forms.read_pallet', { pallet: formArguments(state.form).pallet });
    dialog.problem = state.answer?.result.problem ?? typedPallet().catch(() => lastProblem);
    dialog.displayUnit = state.form.units.length;
    dialog.open(source);
  }

  imported({ problem, notes }: { problem: ProblemDocument; notes: string[] }): void {
    // Whoever has left the default unit has chosen theirs.
    const { units } = this.session.state.form;
    this.session.open({ ...stateOf(problem, units.length === 'mm' ? undefined : units), notes });
  }

  saveFile(): void {
    const plan = this.plan(this.session.state.name || words.plans.untitled);
    if (plan) downloadBackup([stamped(plan)]);
  }

  /** Keeps the pallet and the units, and drops the boxes and the limits that went with them. */
  private startAfresh(): void {
    const {
      units,
      pallet: { length, width, height },
    } = this.session.state.form;
    const pallet = { ...(length && { length }), ...(width && { width }), ...(height && { height }) };
    this.session.open({ job: this.session.state.job, form: { ...formOf({}), units, pallet } });
    requestAnimationFrame(() => this.find<HTMLElement>('[data-field=name]').focus());
  }

  private plans(backup?: File): void {
    const { session } = this;
    const current = (name: string): Plan | undefined => {
      session.rename(name);
      return this.plan();
    };
    const open = (plan: Plan): void => session.open(stateOfPlan(plan));
    void this.find<PlansDialog>('dplp-plans').open(
      {
        name: session.state.name ?? '',
        current: session.state.answer && current,
        open,
        build: (plan) => {
          open(plan);
          this.build();
        },
      },
      backup,
    );
  }

  private share(): void {
    const plan = this.plan();
    if (plan) void this.find<ShareDialog>('dplp-share').open(plan);
  }

  private export(): void {
    const choice = this.session.settle();
    if (choice) void this.find<ExportDialog>('dplp-export').open(choice);
  }

  private build(): void {
    const plan = this.plan();
    if (plan) void this.floor.open(plan, this.session.state.form.units);
  }

  private plan(name = this.session.state.name): Plan | undefined {
    const choice = this.session.settle();
    return choice && planOf(choice, name);
  }

  private find<Found extends Element>(selector: string): Found {
    return this.host.shadowRoot?.querySelector(selector) as Found;
  }
}
