import type { PlannerState } from '../../model/planner-state';
import { python } from '../../runtime/client';
import type { Context } from '../context';

/** Runs the paper's method on the work in hand, once for each problem, while the comparison is on. */
export class PaperComparison {
  private asked?: PlannerState;
  private running?: AbortController;

  update({ session, view, look }: Context): void {
    const { state } = session;
    const wanted = view.comparing && state.answer ? state : undefined;
    if (wanted === this.asked) return;
    this.asked = wanted;
    this.running?.abort();
    if (!wanted?.answer || wanted.answer.paper) return;

    const { signal } = (this.running = new AbortController());
    python.search(wanted.answer.result.problem, { method: 'hatefi' }, { signal }).then(
      (paper) => {
        look({ paperError: undefined });
        if (session.state === state) session.amend({ paper });
      },
      (error: Error) => signal.aborted || look({ paperError: error.message }),
    );
  }
}
