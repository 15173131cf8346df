import type { Answer, PlannerState } from '../model/planner-state';
import { fieldsOf } from '../model/records';
import { formats } from './formats';
import { isForm, isResult } from './shape';

/** An answer that is still on its way is not worth keeping: the search begins again after a reload. */
export function storedState({ form, answer, name, notes }: PlannerState): object {
  return {
    format: formats.state.version,
    form,
    answer: answer?.result.stopped ? answer : undefined,
    name,
    notes,
  };
}

export function readState(record: unknown): PlannerState | undefined {
  const { form, answer, name, notes } = formats.state.upgraded(record) ?? {};
  if (!isForm(form)) return undefined;
  const kept = readAnswer(answer);
  return {
    job: 'fill',
    form,
    problem: kept?.result.problem,
    answer: kept,
    name: typeof name === 'string' ? name : undefined,
    notes: Array.isArray(notes) ? notes.map(String) : undefined,
  };
}

function readAnswer(record: unknown): Answer | undefined {
  const { result, chosen, paper, kept } = fieldsOf(record);
  if (!isResult(result)) return undefined;
  if (chosen === 'paper' && isResult(paper)) return { result, chosen, paper, kept: kept === true };
  return {
    result,
    chosen: typeof chosen === 'number' && chosen in result.layouts ? chosen : 0,
    kept: kept === true,
  };
}
