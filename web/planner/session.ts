import type { ProblemDocument, ResultDocument, SolveOptions } from '../model/documents';
import { asRead, formArguments, formOf, type ProblemForm } from '../model/form';
import type { Pallets } from '../model/load';
import { palletsOfLayout } from '../model/pallets';
import {
  choiceOf,
  follow,
  isWorse,
  type Answer,
  type Choice,
  type PlannerState,
} from '../model/planner-state';
import type { Units } from '../model/units';
import { python } from '../runtime/client';
import { abortError } from '../runtime/errors';
import { History } from './history';

/** Passes over a burst of keys, and is too short to feel as a wait. */
const TYPING_PAUSE_MS = 60;
const LONGER_SECONDS = [10, 30, 120];

interface Run {
  replace: AbortController;
  stop: AbortController;
  timer?: number;
}

export interface Listener {
  changed(): void;
  answered(result: ResultDocument): void;
}

/** The work in hand and the search for its answer. At most one search runs, always for the newest work. */
export class Session {
  state: PlannerState = { job: 'fill', form: formOf({}) };
  /** The answer on show. It outlives an edit, marked as stale, until the next one arrives. */
  shown?: Answer;
  error?: Error;
  /** The last valid problem, used while the form is invalid. */
  lastProblem?: ProblemDocument;
  history = new History<PlannerState>();
  /** How often more time was asked for. */
  private round = 0;
  private run?: Run;

  constructor(private readonly listener: Listener) {}

  get searching(): boolean {
    return this.run !== undefined;
  }

  get stale(): boolean {
    return this.shown !== this.state.answer;
  }

  get pallets(): Pallets | undefined {
    const choice = this.shown && choiceOf(this.shown);
    return choice && palletsOfLayout(choice.result.problem, choice.layout);
  }

  get longerSeconds(): number {
    return LONGER_SECONDS[Math.min(this.round, LONGER_SECONDS.length - 1)];
  }

  /** Shows other work without solving it. */
  show(state: PlannerState, error?: Error): void {
    this.shown = undefined;
    this.replace(state, error);
  }

  /** Opens other work as a step that can be undone. */
  open(state: PlannerState): void {
    this.history.record(this.state);
    this.show(state);
    this.resume();
  }

  edit(form: ProblemForm, key?: string): void {
    this.history.record(this.state, key);
    this.replace({ job: this.state.job, form, name: this.state.name, notes: this.state.notes });
    this.begin().timer = window.setTimeout(() => this.start(), TYPING_PAUSE_MS);
  }

  /** Changes the display alone. Cells that Python has read become plain numbers, which convert for show. */
  showUnits(units: Units): void {
    const { problem, answer } = this.state;
    if (problem && answer) this.state.form = asRead(this.state.form, problem);
    for (const state of [this.state, ...this.history.states]) state.form = { ...state.form, units };
    this.listener.changed();
  }

  rename(name: string): void {
    this.state.name = name;
    this.listener.changed();
  }

  travel(direction: 'undo' | 'redo'): void {
    const state = this.history[direction](this.state);
    if (!state) return;
    this.replace(state);
    this.resume();
  }

  amend(change: Partial<Answer>): void {
    if (!this.state.answer) return;
    this.shown = this.state.answer = { ...this.state.answer, ...change };
    this.listener.changed();
  }

  /** Solves the work unless it has its final answer. */
  resume(): void {
    if (!this.searching && !this.state.answer?.result.stopped) this.start();
  }

  /** Solves for the page itself, which shows any error. */
  start(options?: SolveOptions, toBeat?: ResultDocument): void {
    this.solve(options, toBeat).catch(() => {});
  }

  searchLonger(): void {
    const seconds = this.longerSeconds;
    this.round += 1;
    this.start({ time_limit: seconds }, this.state.answer?.kept ? undefined : this.state.answer?.result);
  }

  stop(): void {
    if (this.run?.timer === undefined) this.run?.stop.abort();
    else this.replace(this.state, abortError());
  }

  /** A search that begins again shows nothing worse than `toBeat`. */
  async solve(options: SolveOptions = {}, toBeat?: ResultDocument): Promise<ResultDocument> {
    const { state } = this;
    const run = this.begin();
    const onResult = (result: ResultDocument): void => {
      if (this.run !== run || (toBeat && isWorse(result, toBeat))) return;
      const { paper, chosen } = state.answer ?? {};
      this.shown = state.answer = {
        ...follow(this.shown, result),
        paper,
        ...(chosen === 'paper' && { chosen }),
      };
      this.error = undefined;
      this.listener.changed();
      this.listener.answered(result);
    };
    try {
      if (state.problem === undefined) this.lastProblem = state.problem = await readForm(state.form, run);
      const control = { signal: run.replace.signal, stop: run.stop.signal, onResult };
      return await python.search(state.problem, options, control);
    } catch (error) {
      if (this.run === run) this.error = error as Error;
      throw error;
    } finally {
      if (this.run === run) {
        this.run = undefined;
        this.listener.changed();
      }
    }
  }

  /** Ends the search, and gives the layout on show as one that will not change. */
  settle(): Choice | undefined {
    if (!this.state.answer) return undefined;
    this.stop();
    return choiceOf(this.state.answer);
  }

  private replace(state: PlannerState, error?: Error): void {
    this.cancel();
    this.state = state;
    this.lastProblem = state.problem ?? this.lastProblem;
    this.shown = state.answer ?? this.shown;
    this.error = error;
    this.round = 0;
    this.listener.changed();
  }

  private begin(): Run {
    this.cancel();
    this.run = { replace: new AbortController(), stop: new AbortController() };
    this.error = undefined;
    this.listener.changed();
    return this.run;
  }

  private cancel(): void {
    clearTimeout(this.run?.timer);
    this.run?.replace.abort();
    this.run = undefined;
  }
}

function readForm(form: ProblemForm, run: Run): Promise<ProblemDocument> {
  return new Promise((resolve, reject) => {
    for (const { signal } of [run.replace, run.stop])
      signal.addEventListener('abort', () => reject(abortError()));
    python.call<ProblemDocument>('forms.read_form', formArguments(form)).then(resolve, reject);
  });
}
