import { html, type TemplateResult } from 'lit';
import type { Fault } from '../../model/documents';
import {
  filledRows,
  formArguments,
  palletFieldNames,
  type Cells,
  type Field,
  type ProblemForm,
} from '../../model/form';
import type { Units } from '../../model/units';
import { InputError, NoAnswer } from '../../runtime/client';
import { say } from '../../text/messages';
import { words } from '../../words';
import type { Session } from '../session';

export function faultsOf({ error, state }: Session): Fault[] {
  if (error instanceof InputError) return error.faults;
  if (!(error instanceof NoAnswer)) return [];
  const names = formArguments(state.form).boxes.map(({ name }) => name);
  return error.boxes.map((name) => ({
    message: words.boxes.atFault,
    box: names.indexOf(name),
    field: 'name',
  }));
}

export function palletFaults(faults: Fault[]): Fault[] {
  return faults.filter(({ box, field }) => box == null && palletFieldNames.some((name) => name === field));
}

export function isUnfilled({ box, field }: Fault, form: ProblemForm): boolean {
  return box != null && field != null && !filledRows(form)[box]?.cells[field as Field]?.text;
}

/** A field that is merely still empty is marked `unfilled`, and stays calm while its row is being typed. */
export function faultList(id: string, faults: Fault[], cells: Cells, units: Units): TemplateResult {
  return html`<div id=${id} class="faults">
    ${faults.map(
      ({ message, field }) =>
        html`<p class="error ${cells[field as Field]?.text ? '' : 'unfilled'}">${say(message, units)}</p>`,
    )}
  </div>`;
}
