import type { Layout, ProblemDocument, ResultDocument } from './documents';
import { formOf, type ProblemForm } from './form';
import type { Units } from './units';

/** Pack an order, fill a pallet, or a pallet for each box. */
export type Job = 'pack' | 'fill' | 'each';

export interface Answer {
  result: ResultDocument;
  /** An index in the result's layouts, or the layout of the paper's method. */
  chosen: number | 'paper';
  paper?: ResultDocument;
  /** It came from a link or a saved plan, not from a search on this page. */
  kept?: boolean;
}

/** One state of the planner: what is typed, the problem that Python read in it, and its answer. */
export interface PlannerState {
  job: Job;
  form: ProblemForm;
  /** It is the job's example, and nothing has been typed. */
  example?: boolean;
  problem?: ProblemDocument;
  answer?: Answer;
  name?: string;
  /** What the file reader assumed. */
  notes?: string[];
}

export interface Choice {
  result: ResultDocument;
  index: number;
  layout: Layout;
}

export function choiceOf({ result, chosen, paper }: Answer): Choice {
  if (chosen !== 'paper') return { result, index: chosen, layout: result.layouts[chosen] };
  const shown = paper ?? result;
  return { result: shown, index: 0, layout: shown.layouts[0] };
}

/** It is shown in its own units, unless others are given. */
export function stateOf(problem: ProblemDocument, units?: Units): PlannerState {
  return { job: 'fill', form: { ...formOf(problem), ...(units && { units }) }, problem };
}

/** The answer with a newer result. Whoever chose to keep boxes together keeps that choice. */
export function follow(earlier: Answer | undefined, result: ResultDocument): Answer {
  if (!earlier?.chosen || earlier.chosen === 'paper') return { result, chosen: 0 };
  const { dispersion } = choiceOf(earlier).layout;
  const match = result.layouts.findIndex((layout) => layout.dispersion <= dispersion);
  return { result, chosen: match < 0 ? result.layouts.length - 1 : match };
}

export function isWorse({ layouts: [one] }: ResultDocument, { layouts: [other] }: ResultDocument): boolean {
  return one.value < other.value || (one.value === other.value && one.dispersion > other.dispersion);
}
