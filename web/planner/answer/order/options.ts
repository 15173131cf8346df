import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { inLatinDigits } from '../../../model/cells';
import { figure } from '../../../text/measures';
import { words } from '../../../words';
import type { Context } from '../../context';

/** The most pallets, and whether to even them out. A field of type number would refuse Persian digits. */
export function packingOptions({ session }: Context): TemplateResult {
  const { packing = {} } = session.state;
  const limit = ({ target }: Event): void => {
    const digits = inLatinDigits((target as HTMLInputElement).value).replace(/\D/g, '');
    const max_pallets = digits ? Number(digits) : undefined;
    session.setPacking({ ...packing, max_pallets }, 'max_pallets');
  };
  return html`<div class="packing row">
    <label class="row"
      >${words.order.mostPallets}
      <input
        type="text"
        inputmode="numeric"
        placeholder=${words.order.anyNumber}
        .value=${live(packing.max_pallets == null ? '' : figure(packing.max_pallets, 0, false))}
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
