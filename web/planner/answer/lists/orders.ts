import { html, nothing, type TemplateResult } from 'lit';
import { loadThumbnail } from '../../../drawing/thumbnail';
import type { ShipmentDocument } from '../../../model/documents';
import type { OrderFile } from '../../../model/order-file';
import { palletsOfShipment } from '../../../model/pallets';
import { shipmentClaim } from '../../../text/claims';
import { shipmentWeight, tallest } from '../../../text/facts';
import { isWarning } from '../../../text/note-kinds';
import { iconButton } from '../../../ui/icons';
import { words } from '../../../words';
import type { Context } from '../../context';
import { orderLines } from '../../queues/lines';
import { openOrder } from '../../queues/opening';
import { fileNotesOf, noteList } from '../notes';
import { leftBehindCount } from '../order/left-behind';
import type { Parts } from '../parts';
import { countColumn, measureColumns, provenCount } from './columns';
import { listTable } from './table';

export function ordersParts(context: Context, file: OrderFile): Parts {
  const { session } = context;
  const { form, packing } = session.state;
  const { orders: names } = words;
  const lines = orderLines(session);
  const packed = lines.flatMap(({ found }) => found ?? []);
  const faulty = lines.filter(({ fault }) => fault).length;
  const done = packed.length + faulty;
  const isFewest = (shipment: ShipmentDocument): boolean => shipmentClaim(shipment, packing).proven;
  const fewest = packed.filter(isFewest).length;
  const short = faulty + packed.filter(({ left_over }) => Object.values(left_over).some(Boolean)).length;
  const palletCount = packed.reduce((sum, { pallets }) => sum + pallets, 0);

  const pallets = (shipment: ShipmentDocument) =>
    provenCount(shipment.pallets, isFewest(shipment) && words.claims.fewest);
  const totalsOf = (shipment: ShipmentDocument) => ({
    ...shipment,
    height: tallest(shipment),
    weight: shipmentWeight(shipment),
  });
  const columns = [
    countColumn<ShipmentDocument>('boxes', words.catalogue.boxes, boxCount),
    countColumn<ShipmentDocument>('pallets', words.order.pallets, (shipment) => shipment.pallets, {
      cell: pallets,
    }),
    ...measureColumns(totalsOf, packed, form.units, words.order.tallest),
  ];
  return {
    title: done < lines.length ? names.count(lines.length) : names.headline(lines.length, palletCount),
    alarm: short > 0 ? names.short(short) : undefined,
    claim:
      done < lines.length
        ? { text: names.progress(done, lines.length), proven: false }
        : { text: names.fewestShare(fewest, lines.length), proven: fewest === lines.length },
    queue: session.searches.orders,
    body: () =>
      html`${listTable(context, {
          label: names.all,
          nameTitle: names.order,
          lines,
          columns,
          picture: (shipment) => loadThumbnail(palletsOfShipment(shipment)),
          caption: ({ found }) => (found ? cautions(found) : nothing),
          open: (index) => openOrder(session, file, index),
        })}
        <div class="particulars">${noteList(fileNotesOf(context))}</div>`,
  };
}

/** From the open order to the one before or after it in the file. */
export function orderSteps({ session, look }: Context, file: OrderFile): TemplateResult {
  const { list, current } = file;
  const open = (index: number): void => {
    look({ load: 0 });
    openOrder(session, file, index);
  };
  return html`<span class="stepper push">
    ${iconButton('back', words.orders.previous, () => open(current - 1), current > 0)}
    <span class="muted">${words.orders.place(current + 1, list.length)}</span>
    ${iconButton('next', words.orders.next, () => open(current + 1), current < list.length - 1)}
  </span>`;
}

function boxCount({ loads }: ShipmentDocument): number {
  return loads.reduce((sum, { copies, placements }) => sum + copies * placements.length, 0);
}

function cautions(shipment: ShipmentDocument): TemplateResult {
  const left = leftBehindCount(palletsOfShipment(shipment));
  const said = [left > 0 && words.order.leftBehind(left), shipment.notes.some(isWarning) && words.list.heavy];
  return html`<span class="error">${said.filter(Boolean).join(words.divider)}</span>`;
}
