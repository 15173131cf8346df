import { textOf, type ProblemForm } from '../model/form';
import { lacksHeightLimit, usualHeight, withUsualHeight } from '../model/height-limit';
import type { Imported } from '../model/imported';
import { stateOf, type PlannerState } from '../model/planner-state';
import { unitName } from '../text/measures';

/** The work that an import opens. `before` is the work in hand. */
export function importedState(
  { job, problem, notes, name: file, orders }: Imported,
  before: PlannerState,
): PlannerState {
  // Whoever has left the default unit has chosen theirs.
  const { units } = before.form;
  const { form } = stateOf(problem, units.length === 'mm' ? undefined : units);
  const assumedHeight = job === 'pack' && lacksHeightLimit(form);
  return {
    job,
    form: assumedHeight ? withUsualHeight(form) : form,
    // A catalogue may have more boxes than any one problem, and names that repeat.
    problem: assumedHeight || job === 'each' ? undefined : problem,
    orders: orders?.length ? { list: orders, current: 0, opened: false } : undefined,
    arrival: { file, assumedHeight },
    name: file?.replace(/\.\w+$/, ''),
    notes,
  };
}

export function usualHeightText(form: ProblemForm): string {
  return `${textOf('max_height', usualHeight(form), form.units)}\u00a0${unitName(form.units.length)}`;
}
