import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { loadThumbnail } from '../../../drawing/thumbnail';
import type { ShipmentDocument } from '../../../model/documents';
import type { Load } from '../../../model/load';
import { shipmentClaim } from '../../../text/claims';
import { boxTotal, planSummary, shipmentFigures, valueFigure } from '../../../text/facts';
import { percent } from '../../../text/measures';
import { words } from '../../../words';
import type { AnswerContext } from '../../context';
import { details } from '../details';
import { noteList, notesOf, warningList } from '../notes';
import type { Parts } from '../parts';
import { leftBehind, leftBehindCount } from './left-behind';
import { loadStage, loadTitle } from './load';

export function orderParts(context: AnswerContext, shipment: ShipmentDocument): Parts {
  const { session, pallets, measures, view } = context;
  const load = pallets.loads[Math.min(view.load, pallets.loads.length - 1)];
  const left = leftBehindCount(pallets);
  return {
    title: planSummary(pallets, true),
    alarm: left > 0 ? words.order.leftBehind(left) : undefined,
    claim: shipmentClaim(shipment, session.state.packing),
    figures: [...shipmentFigures(shipment, pallets, measures), ...valueFigure(pallets, measures)],
    picture: () => loadThumbnail(pallets),
    body: () =>
      html`${warningList(context)} ${leftBehind(context)}
        <div class="cards pallet-cards" role="radiogroup" aria-label=${words.order.pallets}>
          ${pallets.loads.map((each, index) => palletCard(context, each, index, each === load))}
        </div>
        ${loadStage(context, load, true)}
        <div class="particulars">${noteList(notesOf(context))} ${details(context, load)}</div>`,
  };
}

function palletCard(
  { pallets, measures, look }: AnswerContext,
  load: Load,
  index: number,
  chosen: boolean,
): TemplateResult {
  const { count, copies, height = 0, weight, fill = 0 } = load;
  return html`<label class="card">
    <input type="radio" name="pallet" .checked=${live(chosen)} @change=${() => look({ load: index })} />
    ${loadThumbnail(pallets, load)}
    <span class="card-text">
      <strong>${loadTitle(load)}</strong>
      <span>${copies > 1 ? words.order.each(count) : boxTotal(count)}</span>
      <span class="muted">${measures.length(height)}</span>
      ${weight === undefined ? nothing : html`<span class="muted">${measures.totalWeight(weight)}</span>`}
      <span class="muted">${words.order.full(percent(fill))}</span>
    </span>
    ${copies > 1 ? html`<span class="chip copies">${words.legend.count(copies)}</span>` : nothing}
  </label>`;
}
