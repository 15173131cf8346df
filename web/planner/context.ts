import type { Load, Pallets } from '../model/load';
import type { Answer, Choice } from '../model/planner-state';
import type { Measures } from '../text/measures';
import type { Session } from './session';

/** What the user is looking at. None of it changes the plan. */
export interface View {
  layer: number;
  /** The box type that is pointed at. */
  lit?: string;
  moreColumns?: boolean;
  comparing?: boolean;
  /** Why the paper's method has no layout to compare. */
  paperError?: string;
}

export interface Context {
  session: Session;
  view: View;
  look(change: Partial<View>): void;
  readonly: boolean;
  app: boolean;
}

/** The context of the parts that show an answer. */
export interface AnswerContext extends Context, Choice {
  answer: Answer;
  pallets: Pallets;
  load: Load;
  measures: Measures;
  layer: number;
}
