/** From a list to one of its rows, and back. None of it is a step to undo. */
import type { Row } from '../../model/form';
import { formOfOrder, type OrderFile } from '../../model/order-file';
import type { Session } from '../session';
import { SEARCHED_IN_FULL } from './orders';

/** Shows one row's pallet, or without a row the whole catalogue again. */
export function openCatalogueRow(session: Session, row?: Row): void {
  session.state.openRow = row?.id;
  session.forgetShown();
  if (row && !session.answered) session.resume();
}

/** Shows one order of the file, and gives it a full search unless it has had one. */
export function openOrder(session: Session, orders: OrderFile, index: number): void {
  const { state, searches } = session;
  keepOpenOrder(session, orders);
  const order = orders.list[index];
  const { found: shipment, seconds } = searches.orders.outcomeOf(order) ?? {};
  session.show({
    ...state,
    form: index === orders.current ? state.form : formOfOrder(order, state.form),
    orders: { ...orders, current: index, opened: true },
    name: order.name,
    problem: shipment?.problem,
    answer: undefined,
    packed: shipment && { shipment, kept: shipment.missing !== undefined },
  });
  if (seconds === SEARCHED_IN_FULL) searches.workThroughList();
  else searches.start();
}

export function listOrders(session: Session, orders: OrderFile): void {
  keepOpenOrder(session, orders);
  session.show({ ...session.state, orders: { ...orders, opened: false }, name: undefined });
  session.resume();
}

/** The list takes what is on show, which may be a search's best so far, or a plan that the floor has changed. */
function keepOpenOrder(
  { state: { packed }, searches, searching }: Session,
  { list, current, opened }: OrderFile,
): void {
  const seconds = searching ? 0 : SEARCHED_IN_FULL;
  if (opened && packed) searches.orders.record(list[current], { found: packed.shipment, seconds });
}
