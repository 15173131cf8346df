/** A plan is an answer that will not change. Links, saved plans and backups all hold plans. */
import type { ResultDocument, ShipmentDocument } from '../model/documents';
import type { Pallets } from '../model/load';
import { palletsOfLayout, palletsOfShipment } from '../model/pallets';
import { stateOf, type Choice, type PlannerState } from '../model/planner-state';
import type { Phrase } from '../words';
import { formats, Unreadable } from './formats';
import { isResult, isShipment } from './shape';

export type Plan = { format: number; name: string } & (
  | {
      /** With only the layout that was chosen. */
      result: ResultDocument;
      shipment?: undefined;
    }
  | { shipment: ShipmentDocument; result?: undefined }
);

export function planOf({ result, index, layout }: Choice, name = ''): Plan {
  const optimal = result.optimal && index === 0;
  const stopped = result.stopped === 'optimal' && !optimal ? 'finished' : (result.stopped ?? 'cancelled');
  return { format: formats.plan.version, name, result: { ...result, layouts: [layout], optimal, stopped } };
}

export function palletsOfPlan({ result, shipment }: Plan): Pallets {
  return result ? palletsOfLayout(result.problem, result.layouts[0]) : palletsOfShipment(shipment);
}

export function stateOfPlan(plan: Plan): PlannerState {
  const { name, result } = plan;
  return {
    ...stateOf(palletsOfPlan(plan).problem),
    name,
    answer: result && { result, chosen: 0, kept: true },
  };
}

export function readPlan(record: unknown, damaged: Phrase): Plan {
  const { name, result, shipment } = formats.plan.read(record, damaged);
  const format = formats.plan.version;
  if (typeof name === 'string' && isResult(result)) return { format, name, result };
  if (typeof name === 'string' && isShipment(shipment)) return { format, name, shipment };
  throw new Unreadable(damaged);
}
