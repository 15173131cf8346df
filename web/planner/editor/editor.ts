import { html, nothing, type TemplateResult } from 'lit';
import { words } from '../../words';
import { glance } from '../answer/answer';
import type { Context } from '../context';
import { boxTable } from './box-table';
import { faultsOf } from './faults';
import { palletForm } from './pallet-form';

/** The pallet and the boxes. */
export function editor(context: Context, openImport: () => void): TemplateResult {
  const { session } = context;
  const faults = faultsOf(session);
  const endStep = (): void => {
    session.history.key = undefined;
  };
  return html`<div class="editor" @focusout=${endStep}>
    <button class="skip" @click=${skipToAnswer}>${words.boxes.skip}</button>
    ${glance(context)} ${palletForm(session, faults)} ${boxTable(context, faults, openImport)}
    ${context.app ? html`<dplp-offline-status></dplp-offline-status>` : nothing}
  </div>`;
}

/** A long list would otherwise put hundreds of Tab stops before the answer. */
function skipToAnswer(event: Event): void {
  (event.target as Element).closest('.panes')?.querySelector<HTMLElement>('#answer-title')?.focus();
}
