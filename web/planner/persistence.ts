import type { Floor } from '../floor/floor';
import { choiceOf, type PlannerState } from '../model/planner-state';
import { fieldsOf } from '../model/records';
import { python } from '../runtime/client';
import { linkedPlan, readLink } from '../share/link';
import { storageTrouble } from '../storage/database';
import { Unreadable } from '../storage/formats';
import { Memory } from '../storage/memory';
import { planOf, stateOfPlan } from '../storage/plan';
import { readState, storedState } from '../storage/stored-state';
import { words, type Phrase } from '../words';
import { History } from './history';
import type { Session } from './session';

/**
 * The app's use of storage and of the URL: it keeps the work in hand, opens links beside that work,
 * and has every layout from outside checked. An embedded planner uses neither.
 */
export class Persistence {
  readonly memory = new Memory((error) => this.warn({ storageFailure: storageTrouble(error) }));
  storageFailure?: Phrase;
  linkFailure?: Phrase;
  /** While a link is open: the link, and the user's own work, which it must not overwrite. */
  visit?: { link: string; own: PlannerState; history: History<PlannerState> };
  private written: unknown[] = [];
  private readonly checked = new WeakSet<object>();

  constructor(
    private readonly session: Session,
    private readonly floor: Floor,
    private readonly changed: () => void,
  ) {}

  /** Takes up where the user left off, unless a script has given the planner other work meanwhile. */
  async restore(): Promise<void> {
    const { session } = this;
    const before = session.state;
    const stored = readState(await this.memory.read('work'));
    if (stored && session.state === before) session.show(stored);
    this.written = this.storedParts();
    // From here on the tab has work of its own, whatever other tabs go on to write.
    if (stored) this.memory.writeInTab('work', storedState(stored));
    await this.followLink();
    await this.floor.resume(
      this.memory,
      this.visit && session.state.answer && planOf(choiceOf(session.state.answer)),
    );
    session.resume();
    addEventListener('hashchange', () => void this.followLink());
  }

  /** Called after every change. */
  keep(): void {
    this.check();
    const parts = this.storedParts();
    if (this.written.length === 0 || parts.every((part, index) => part === this.written[index])) return;
    this.written = parts;
    const record = storedState(this.session.state);
    if (this.visit) this.memory.writeInTab('visit', { ...record, link: this.visit.link });
    else this.memory.write('work', record);
  }

  /** Leaves the link. Its plan becomes the work in hand only if that is asked for. */
  endVisit(adopt: boolean): void {
    const { session, visit } = this;
    if (!visit) return;
    const visited = session.state;
    this.visit = undefined;
    this.memory.writeInTab('visit', null);
    if (linkedPlan(location.hash)) history.replaceState(null, '', location.pathname + location.search);
    session.history = visit.history;
    session.show(visit.own);
    if (adopt) session.open(visited);
    else session.resume();
  }

  warn(warning: { storageFailure?: Phrase; linkFailure?: Phrase }): void {
    Object.assign(this, warning);
    this.changed();
  }

  private storedParts(): unknown[] {
    const { form, answer, name } = this.session.state;
    return [form, answer?.result.stopped && answer, name, this.visit];
  }

  private async followLink(): Promise<void> {
    const link = linkedPlan(location.hash);
    if (link === undefined) return this.endVisit(false);
    try {
      const edited = this.memory.readInTab('visit');
      const state =
        (fieldsOf(edited).link === link && readState(edited)) || stateOfPlan(await readLink(link));
      if (linkedPlan(location.hash) !== link) return;
      const { session } = this;
      this.visit = { own: session.state, history: session.history, ...this.visit, link };
      this.linkFailure = undefined;
      session.history = new History();
      session.show(state);
      session.resume();
      if (this.floor.progress) this.floor.close();
    } catch (error) {
      this.warn({ linkFailure: error instanceof Unreadable ? error.reason : () => words.share.damaged });
    }
  }

  private check(): void {
    const { state } = this.session;
    if (!state.answer?.kept || this.checked.has(state.answer.result) || python.status.state === 'failed')
      return;
    const { result } = state.answer;
    const plan = planOf(choiceOf(state.answer));
    this.checked.add(result);
    python.call('results.check', { result }).catch((error: Error) => {
      if (error.name === 'LoadError') return void this.checked.delete(result);
      this.floor.refuse(plan);
      if (state.answer?.result !== result) return;
      state.answer = undefined;
      if (this.session.state === state)
        this.session.show(state, new Unreadable(() => words.share.unsound(error.message)));
    });
  }
}
