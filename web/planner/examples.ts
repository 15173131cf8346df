import type { ProblemDocument, ResultDocument, ShipmentDocument } from '../model/documents';
import { stateOf, type Job, type PlannerState } from '../model/planner-state';
import { fileSaid, type Said } from '../model/said';
import { regionalUnits, type Units } from '../model/units';

interface Examples {
  pack: ShipmentDocument;
  fill: ResultDocument;
  each: ProblemDocument;
}

/** The problems of web/examples, as the build solved them, so that they show before Python is up. */
declare const __EXAMPLES__: { metric: Examples; inches: Examples };
declare const __EXAMPLE_SAID__: Record<string, Said>;

fileSaid(__EXAMPLE_SAID__);
const examples = __EXAMPLES__;

export function exampleState(job: Job, units: Units = regionalUnits()): PlannerState {
  const { pack: shipment, fill: result, each } = examples[units.length === 'in' ? 'inches' : 'metric'];
  const problem = { pack: shipment.problem, fill: result.problem, each }[job];
  return {
    ...stateOf(problem, units),
    job,
    example: true,
    answer: job === 'fill' ? { result, chosen: 0 } : undefined,
    packed: job === 'pack' ? { shipment } : undefined,
  };
}
