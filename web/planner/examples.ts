import type { ProblemDocument, ResultDocument, ShipmentDocument } from '../model/documents';
import { stateOf, type Job, type PlannerState } from '../model/planner-state';
import { fileSaid, type Said } from '../model/said';
import { regionalUnits, type Units } from '../model/units';
import { words } from '../words';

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
  const {
    pack: shipment,
    fill: result,
    each,
  } = renamed(examples[units.length === 'in' ? 'inches' : 'metric']);
  const problem = { pack: shipment.problem, fill: result.problem, each }[job];
  return {
    ...stateOf(problem, units),
    job,
    example: true,
    answer: job === 'fill' ? { result, chosen: 0 } : undefined,
    packed: job === 'pack' ? { shipment } : undefined,
  };
}

/** Whether an example's boxes have their names in the language in use. */
export function isNamedInLanguage({ form }: PlannerState): boolean {
  const names: unknown[] = Object.values(words.exampleNames);
  return form.rows.every(({ cells }) => names.includes(cells.name?.text));
}

/** A box's name is a whole string wherever it stands in a document, as a value or as a key. */
function renamed(documents: Examples): Examples {
  const json = Object.entries(words.exampleNames).reduce(
    (text, [name, word]) => text.replaceAll(JSON.stringify(name), JSON.stringify(word)),
    JSON.stringify(documents),
  );
  return JSON.parse(json) as Examples;
}
