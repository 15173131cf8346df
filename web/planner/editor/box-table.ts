import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { swatch } from '../../drawing/swatch';
import type { Fault } from '../../model/documents';
import {
  boxFieldNames,
  isBlank,
  isOn,
  kindOf,
  nextRow,
  toggled,
  unitOf,
  withRow,
  type BoxField,
  type Row,
} from '../../model/form';
import { icon, iconButton } from '../../ui/icons';
import { words } from '../../words';
import type { Context } from '../context';
import { columnsOf } from './columns';
import { faultList } from './faults';
import { cellInput } from './input';
import { focusCell, onTableKey, onTablePaste } from './spreadsheet';

const COMMON: BoxField[] = ['name', 'length', 'width', 'height', 'weight', 'quantity', 'value'];
const OTHERS = boxFieldNames.filter((field) => !COMMON.includes(field));
const RARE = OTHERS.filter((field) => kindOf(field) !== 'switch');
const SWITCHES = OTHERS.filter((field) => kindOf(field) === 'switch');

export function boxTable(context: Context, faults: Fault[], openImport: () => void): TemplateResult {
  const { session } = context;
  const { rows, units } = session.state.form;
  const more = showsRareColumns(context);
  const fields = more ? [...COMMON, ...RARE] : COMMON;
  const { digits, extra } = columnsOf(session.state.form);
  const last = rows[rows.length - 1];
  // The index of each row among the problem's boxes. A blank row has the one that it would get.
  let filled = 0;
  const lines = (last && isBlank(last) ? rows : [...rows, nextRow(rows)]).map((row) => ({
    row,
    index: isBlank(row) ? filled : filled++,
  }));

  return html`<section
    class="boxes ${more ? 'more' : ''} ${extra > 3 ? 'wide' : ''}"
    aria-labelledby="boxes-title"
  >
    <div class="row">
      <h2 id="boxes-title">${words.boxes.title}</h2>
      <span class="push"></span>
      ${iconButton('undo', words.boxes.undo, () => session.travel('undo'), session.history.canUndo)}
      ${iconButton('redo', words.boxes.redo, () => session.travel('redo'), session.history.canRedo)}
      <button @click=${openImport}>${icon('import')}${words.boxes.import}</button>
    </div>
    <table
      aria-labelledby="boxes-title"
      @keydown=${(event: KeyboardEvent) => onTableKey(event, session)}
      @paste=${(event: ClipboardEvent) => onTablePaste(event, session, fields)}
    >
      <thead>
        <tr>
          <td class="number"></td>
          ${fields.map(
            (field) =>
              html`<th scope="col" class=${field} .style=${`--digits: ${digits.get(field) ?? 0}`}>
                ${words.fields[field]} <small>${unitOf(field, units)}</small>
              </th>`,
          )}
          ${more ? SWITCHES.map((field) => html`<th scope="col" class="switch">${words.fields[field]}</th>`) : nothing}
          <td class="remove"></td>
        </tr>
      </thead>
      ${repeat(
        lines,
        ({ row }) => row.id,
        ({ row, index }, line) => {
          const own = isBlank(row) ? [] : faults.filter((fault) => fault.box === index);
          const isLast = line === lines.length - 1;
          const inputs = [row, index, line, isLast, units, more, own.length > 0 && session.error];
          return guard(inputs, () =>
            boxRow(context, { row, index, line, isLast, fields, more, faults: own }),
          );
        },
      )}
    </table>
    <div class="row">
      <label class="row"
        ><input
          type="checkbox"
          .checked=${live(more)}
          @change=${() => context.look({ moreColumns: !more })}
        />${words.boxes.more}</label
      >
      <button
        class="link push"
        ?disabled=${rows.length === 0}
        @click=${() => session.edit({ ...session.state.form, rows: [] })}
      >
        ${words.boxes.clear}
      </button>
    </div>
    <p class="hint">${more ? words.boxes.moreHint : words.boxes.hint}</p>
  </section>`;
}

/** Unless the user has said, the rare columns show whenever they hold something. */
export function showsRareColumns({ session, view }: Context): boolean {
  const inUse = (row: Row): boolean =>
    Object.keys(row.switches).length > 0 || RARE.some((field) => row.cells[field]?.text);
  return view.moreColumns ?? session.state.form.rows.some(inUse);
}

interface Line {
  row: Row;
  index: number;
  line: number;
  isLast: boolean;
  fields: BoxField[];
  more: boolean;
  faults: Fault[];
}

function boxRow(
  { session, look }: Context,
  { row, index, line, isLast, fields, more, faults }: Line,
): TemplateResult {
  const { units } = session.state.form;
  const blank = isBlank(row);
  const faultsId = `faults-${row.id}`;
  const label = (field: BoxField): string => words.boxes.cell(words.fields[field], line + 1);
  const change = (changed: Partial<Row>, field?: BoxField): void => {
    if (more) look({ moreColumns: true });
    session.edit(withRow(session.state.form, { ...row, ...changed }), field && `${row.id} ${field}`);
  };
  const remove = (event: Event): void => {
    const body = (event.target as Element).closest('tbody');
    focusCell(body?.nextElementSibling, 'name');
    session.edit({ ...session.state.form, rows: session.state.form.rows.filter(({ id }) => id !== row.id) });
  };
  const placeholders: Partial<Record<BoxField, string>> = blank
    ? { name: words.boxes.add }
    : { name: words.boxes.unnamed(index + 1), ...words.boxes.defaults };
  const light = (): void => look({ lit: blank ? undefined : row.cells.name?.text || placeholders.name });
  const unlight = (): void => look({ lit: undefined });

  return html`<tbody
    data-row=${row.id}
    class=${blank ? 'blank' : nothing}
    @pointerenter=${light}
    @pointerleave=${unlight}
  >
    <tr>
      <td class="number">${blank ? icon('new') : swatch(index)}</td>
      ${fields.map(
        (field) =>
          html`<td class=${field} data-label="${words.fields[field]} ${unitOf(field, units) ?? ''}">
            ${cellInput({
              field,
              units,
              faults,
              faultsId,
              cells: row.cells,
              label: label(field),
              placeholder: placeholders[field],
              change: (cells) => change({ cells }, field),
            })}
          </td>`,
      )}
      ${
        more
          ? SWITCHES.map(
              (field) =>
                html`<td class="switch" data-label=${words.fields[field]}>
                  <input
                    type="checkbox"
                    data-field=${field}
                    aria-label=${label(field)}
                    .checked=${live(isOn(field, row.switches))}
                    @change=${() => change({ switches: toggled(field, row.switches) })}
                  />
                </td>`,
            )
          : nothing
      }
      <td class="remove">${isLast ? nothing : iconButton('close', words.boxes.remove(line + 1), remove)}</td>
    </tr>
    ${
      faults.length > 0
        ? html`<tr class="fault-row">
            <td colspan=${fields.length + 2 + (more ? SWITCHES.length : 0)}>
              ${faultList(faultsId, faults, row.cells)}
            </td>
          </tr>`
        : nothing
    }
  </tbody>`;
}
