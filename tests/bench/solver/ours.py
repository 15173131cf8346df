"""Our own methods, natively and in Chromium."""

from contextlib import contextmanager

import dplp
from tests.bench.chromium import ready_planner
from tests.bench.solver.outcome import Outcome

TRACED_SOLVE = """async (planner, [problem, options]) => {
    const trace = [];
    const note = ({detail}) => trace.push([detail.seconds, detail.layouts[0].value]);
    planner.problem = problem;
    const answer = planner.solve(options);
    planner.addEventListener('dplp-result', note);
    try { return [await answer, trace]; } finally { planner.removeEventListener('dplp-result', note); }
}"""


def native(problem, **options):
    trace = []
    for result in dplp.search(problem, **options):
        trace.append((result.seconds, float(result.best.value)))
    return _outcome(result, trace)


@contextmanager
def chromium():
    """A function like `native`, on the built site. The browser is idle between its calls."""
    with ready_planner() as planner:

        def solve(problem, **options):
            document, trace = planner.evaluate(TRACED_SOLVE, [problem.to_dict(), options])
            return _outcome(dplp.Result.from_dict(document), trace)

        yield solve


def _outcome(result, trace):
    dplp.check(result)
    return Outcome(float(result.best.value), result.best.dispersion, result.seconds, result.optimal, trace)
