import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { words } from '../../../words';
import type { Context } from '../../context';

/** The most pallets, and whether to even them out. */
export function packingOptions({ session }: Context): TemplateResult {
  const { packing = {} } = session.state;
  const limit = ({ target }: Event): void => {
    const { valueAsNumber } = target as HTMLInputElement;
    const max_pallets = Number.isNaN(valueAsNumber) ? undefined : valueAsNumber;
    session.setPacking({ ...packing, max_pallets }, 'max_pallets');
  };
  return html`<div class="packing row">
    <label class="row"
      >${words.order.mostPallets}
      <input
        type="number"
        min="1"
        step="1"
        inputmode="numeric"
        placeholder=${words.order.anyNumber}
        .value=${String(packing.max_pallets ?? '')}
        @input=${limit}
    /></label>
    <label class="row" title=${words.order.evenExplained}
      ><input
        type="checkbox"
        .checked=${live(Boolean(packing.even))}
        @change=${() => session.setPacking({ ...packing, even: !packing.even })}
      />${words.order.even}</label
    >
  </div>`;
}
