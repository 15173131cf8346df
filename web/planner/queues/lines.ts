/** The rows of each list, with what has been found for them so far. */
import type { ShipmentDocument } from '../../model/documents';
import { filledRows } from '../../model/form';
import { words } from '../../words';
import type { Session } from '../session';
import type { RowPallet } from './catalogue';

export interface Line<Found> {
  /** Its place in the file or table. */
  index: number;
  name: string;
  /** Undefined until it is solved. */
  found?: Found;
  fault?: string;
}

export function catalogueLines({ state, searches }: Session): Line<RowPallet>[] {
  return filledRows(state.form).map((row, index) => ({
    index,
    name: row.cells.name?.text.trim() || words.boxes.unnamed(index + 1),
    ...searches.catalogue.outcomeOf(row),
  }));
}

export function orderLines({ state, searches }: Session): Line<ShipmentDocument>[] {
  return (state.orders?.list ?? []).map((order, index) => ({
    index,
    name: order.name,
    ...searches.orders.outcomeOf(order),
  }));
}
