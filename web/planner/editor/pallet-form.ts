import { html, noChange, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { pallets, unitFactors, type PalletPreset } from '../../model/built';
import type { Fault } from '../../model/documents';
import {
  isOn,
  kindOf,
  palletFieldNames,
  plainAmount,
  textOf,
  toggled,
  unitOf,
  type PalletField,
  type ProblemForm,
} from '../../model/form';
import type { Units } from '../../model/units';
import { words } from '../../words';
import type { Session } from '../session';
import { faultList, palletFaults } from './faults';
import { cellInput } from './input';

const COMMON: PalletField[] = ['length', 'width', 'max_height', 'max_weight'];
const RARE = palletFieldNames.filter((field) => !COMMON.includes(field) && kindOf(field) !== 'switch');

export function palletForm(session: Session, allFaults: Fault[]): TemplateResult {
  const { form } = session.state;
  const faults = palletFaults(allFaults);
  const group = (fields: PalletField[], id: string): TemplateResult =>
    html` <div class="fields">${fields.map((field) => palletField(session, field, faults, id))}</div>
      ${faultList(
        id,
        faults.filter((fault) => fields.some((field) => field === fault.field)),
        form.pallet,
      )}`;
  // A folded field must not hide its error, nor hide that it is set.
  const rareFault = faults.some((fault) => RARE.some((field) => field === fault.field));
  const set =
    RARE.filter((field) => field !== 'height' && form.pallet[field]?.text).length +
    Object.keys(form.switches).length;

  return html`<section class="pallet" aria-labelledby="pallet-title">
    <div class="row">
      <h2 id="pallet-title">${words.pallet.title}</h2>
      ${unitPicker(session, 'length', ['mm', 'cm', 'm', 'in'])} ${unitPicker(session, 'weight', ['kg', 'lb'])}
    </div>
    ${presetPicker(session)} ${group(COMMON, 'pallet-faults')}
    <details .open=${rareFault ? live(true) : noChange}>
      <summary>
        ${words.pallet.more}${set ? html` <span class="count">${words.pallet.set(set)}</span>` : nothing}
      </summary>
      ${group(RARE, 'rare-faults')}
      <p class="hint">${words.pallet.hint}</p>
      <div class="row">
        <label class="row"
          ><input
            type="checkbox"
            .checked=${live(isOn('interlock', form.switches))}
            @change=${() => session.edit({ ...form, switches: toggled('interlock', form.switches) })}
          />${words.fields.interlock}</label
        >
        ${ratedLoad(session)}
      </div>
    </details>
  </section>`;
}

/** The pallet's own height and weight need other labels than a box's. */
function palletLabel(field: PalletField): string {
  if (field === 'height') return words.pallet.deck;
  return field === 'weight' ? words.pallet.weight : words.fields[field];
}

function palletField(
  session: Session,
  field: PalletField,
  faults: Fault[],
  faultsId: string,
): TemplateResult {
  const { pallet: cells, units } = session.state.form;
  const label = palletLabel(field);
  return html`<label class="field"
    ><span>${label}</span
    ><span class="measure"
      >${cellInput({
        field,
        cells,
        units,
        faults,
        faultsId,
        placeholder: (words.pallet.defaults as Partial<Record<PalletField, string>>)[field],
        change: (pallet) => session.edit({ ...session.state.form, pallet }, field),
      })}<span class="unit">${unitOf(field, units) ?? '%'}</span></span
    ></label
  >`;
}

function unitPicker<Kind extends keyof Units>(
  session: Session,
  kind: Kind,
  choices: Units[Kind][],
): TemplateResult {
  const { units } = session.state.form;
  const onChange = (event: Event): void =>
    session.showUnits({ ...units, [kind]: (event.target as HTMLSelectElement).value });
  return html`<select
    class=${kind === 'length' ? 'push' : nothing}
    aria-label=${words.pallet.units[kind]}
    @change=${onChange}
  >
    ${choices.map((unit) => html`<option .selected=${live(unit === units[kind])}>${unit}</option>`)}
  </select>`;
}

function presetOf({ pallet }: ProblemForm): PalletPreset | undefined {
  return pallets.find((preset) =>
    (['length', 'width'] as const).every(
      (side) => Math.abs((plainAmount(pallet[side]) ?? 0) - preset[side] * unitFactors[preset.unit]) < 1e-9,
    ),
  );
}

function presetPicker(session: Session): TemplateResult {
  const { form } = session.state;
  const current = presetOf(form);
  const onChange = (event: Event): void => {
    const select = event.target as HTMLSelectElement;
    const preset = pallets.find(({ key }) => key === select.value);
    if (!preset) return select.parentElement?.querySelector('input')?.select();
    const cell = (size: number) => ({ text: String(size), unit: preset.unit });
    const pallet = {
      ...form.pallet,
      length: cell(preset.length),
      width: cell(preset.width),
      height: cell(preset.height),
    };
    session.edit({ ...form, pallet });
  };
  return html`<select aria-label=${words.pallet.preset} @change=${onChange}>
    ${pallets.map(
      (preset) =>
        html`<option value=${preset.key} .selected=${live(preset === current)}>
          ${preset.name} · ${preset.length} × ${preset.width} ${preset.unit}
        </option>`,
    )}
    <option value="custom" .selected=${live(!current)}>${words.pallet.custom}</option>
  </select>`;
}

/** A maker's rated load is offered, never imposed. */
function ratedLoad(session: Session): TemplateResult | typeof nothing {
  const { form } = session.state;
  const preset = presetOf(form);
  if (!preset?.rated_load || form.pallet.max_weight?.text) return nothing;
  const max_weight = { text: String(preset.rated_load), unit: preset.weight_unit };
  const load = `${Math.floor(Number(textOf('max_weight', max_weight, form.units)))} ${form.units.weight}`;
  return html`<button
    class="link push"
    @click=${() => session.edit({ ...form, pallet: { ...form.pallet, max_weight } })}
  >
    ${words.pallet.useRated(load)}
  </button>`;
}
