import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Fault } from '../../model/documents';
import { kindOf, textOf, typed, type Cells, type Field } from '../../model/form';
import type { Units } from '../../model/units';

interface Input {
  field: Field;
  cells: Cells;
  units: Units;
  label?: string;
  placeholder?: string;
  faults: Fault[];
  /** The element that lists the faults. */
  faultsId: string;
  change(cells: Cells): void;
}

/** One text field. It is never `type="number"`, which refuses decimal commas, fractions and units. */
export function cellInput({
  field,
  cells,
  units,
  label,
  placeholder,
  faults,
  faultsId,
  change,
}: Input): TemplateResult {
  const text = textOf(field, cells[field], units);
  const invalid = faults.some((fault) => fault.field === field);
  // A phone's number pad has no minus for a margin, and no slash for inches.
  const needsKeys = kindOf(field) === 'text' || field.startsWith('overhang') || units.length === 'in';
  const onInput = (event: Event): void => {
    change({ ...cells, [field]: typed(field, (event.target as HTMLInputElement).value, units) });
  };
  return html`<input
    data-field=${field}
    class=${text ? nothing : 'unfilled'}
    .value=${live(text)}
    dir=${kindOf(field) === 'text' ? 'auto' : 'ltr'}
    inputmode=${needsKeys ? 'text' : 'decimal'}
    autocomplete="off"
    spellcheck="false"
    aria-label=${label ?? nothing}
    title=${field === 'name' && text.length > 8 ? text : nothing}
    placeholder=${placeholder ?? nothing}
    aria-invalid=${invalid ? 'true' : nothing}
    aria-describedby=${invalid ? faultsId : nothing}
    @input=${onInput}
  />`;
}
