/** The preview's controls and its table of cells. */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { words } from '../words';
import { assign, withUnit, type Choices, type Column, type Field, type Preview, type Row } from './preview';

export interface Editing {
  preview: Preview;
  choices: Choices;
  choose: (choices: Choices) => void;
}

type Option = [value: string, text: string];

const plain = (values: string[]): Option[] => values.map((value) => [value, value]);

function select(
  label: string,
  options: Option[],
  chosen: string,
  pick: (value: string) => void,
): TemplateResult {
  return html`<select
    aria-label=${label}
    @change=${(event: Event) => pick((event.target as HTMLSelectElement).value)}
  >
    ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
  </select>`;
}

/** Only the choices that this file leaves open. */
export function fileChoices({ preview, choices, choose }: Editing): TemplateResult {
  const labelled = (...parts: Parameters<typeof select>): TemplateResult =>
    html`<label class="row"><span class="muted">${parts[0]}</span>${select(...parts)}</label>`;
  const automatic: Option = ['', words.files.automatic];
  const marks: Option[] = [automatic, ['.', words.files.decimalPoint], [',', words.files.decimalComma]];
  return html` ${
    preview.sheets.length > 1
      ? labelled(words.files.sheet, plain(preview.sheets), preview.sheet ?? '', (sheet) => choose({ sheet }))
      : nothing
  }
  ${
    preview.encodings.length
      ? labelled(
          words.files.encoding,
          [automatic, ...preview.encodings.map((name): Option => [name, words.files.encodingName(name)])],
          choices.encoding ?? '',
          (encoding) => choose({ ...choices, encoding: encoding || undefined }),
        )
      : nothing
  }
  ${
    preview.asks_decimal
      ? labelled(words.files.decimal, marks, choices.decimal ?? '', (mark) =>
          choose({ ...choices, decimal: mark || undefined }),
        )
      : nothing
  }`;
}

function columnHead({ preview, choices, choose }: Editing, column: Column): TemplateResult {
  const { field, letter, heading, unit } = column;
  const fields: Option[] = [
    ['', words.files.ignore],
    ...preview.fields.map((name): Option => [name, words.files.fields[name]]),
  ];
  const units = field && preview.units[field];
  const unitOptions = (names: string[]): Option[] => [
    ...(unit && !(field && choices.column_units?.[field]) ? [] : [['', words.files.asInFile] as Option]),
    ...plain([...new Set(unit ? [...names, unit] : names)]),
  ];
  return html`<th scope="col" class=${field ? '' : 'ignored'}>
    <div class="heading"><span class="muted">${letter}</span> <bdi>${heading}</bdi></div>
    <div class="choices">
      ${select(words.files.holds(letter), fields, field ?? '', (name) => choose(assign(choices, preview, column, (name || null) as Field | null)))}
      ${units ? select(words.files.unitOf(letter), unitOptions(units), unit ?? '', (name) => choose(withUnit(choices, field, name))) : nothing}
    </div>
  </th>`;
}

function bodyRow(columns: Column[], row: Row): TemplateResult {
  const mark = (fault: string | null): unknown =>
    fault ? html`<span class="unseen"> ${words.files.bad}</span>` : nothing;
  return html`<tr class=${row.skipped ? 'skipped' : ''} title=${row.skipped ? words.files.skipped : nothing}>
    <th scope="row" class=${row.fault ? 'bad' : ''} title=${row.fault ?? nothing}>
      ${row.number}${mark(row.fault)}
    </th>
    ${row.cells.map(
      ({ text, fault }, index) =>
        html` <td class=${fault ? 'bad' : columns[index]?.field ? '' : 'ignored'} title=${fault ?? nothing}>
          <bdi>${text}</bdi>${mark(fault)}
        </td>`,
    )}
  </tr>`;
}

export function previewTable(editing: Editing): TemplateResult | typeof nothing {
  const { columns, rows, more_rows: more } = editing.preview;
  if (!columns.length) return nothing;
  return html`<div class="cells" role="region" aria-label=${words.files.table} tabindex="0">
    <table>
      <thead>
        <tr>
          <th scope="col" class="muted">${words.files.row}</th>
          ${columns.map((column) => columnHead(editing, column))}
        </tr>
      </thead>
      <tbody>
        ${rows.map((row) => bodyRow(columns, row))}
      </tbody>
    </table>
    ${more ? html`<p class="more muted">${words.files.moreRows(more)}</p>` : nothing}
  </div>`;
}
