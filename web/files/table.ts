/** The preview's table of cells, and the choice of what each column holds. */
import { html, nothing, type TemplateResult } from 'lit';
import { figure, unitName } from '../text/measures';
import { say } from '../text/messages';
import { words } from '../words';
import { select, type Editing, type Option } from './choices';
import { assign, withUnit, type Column, type Field, type Row } from './preview';

/** In px: a column with its list of fields, and all that lies beside the columns in the dialog. */
const COLUMN_WIDTH = 116;
const AROUND_COLUMNS = 150;
const WIDEST_DIALOG = 1600;
const SAMPLE_CELLS = 3;

function columnChoices({ preview, choices, choose }: Editing, column: Column): TemplateResult {
  const { field, letter, heading, unit } = column;
  const labels = { ...words.fields, ...words.files.fields };
  const fields: Option[] = [
    ['', words.files.ignore],
    ...preview.fields.map((name): Option => [name, labels[name]]),
  ];
  const units = field && preview.units[field];
  const unitOptions = (names: string[]): Option[] => [
    ...(unit && !(field && choices.column_units?.[field]) ? [] : [['', words.files.asInFile] as Option]),
    ...[...new Set(unit ? [...names, unit] : names)].map((name): Option => [name, unitName(name)]),
  ];
  const guessed = field && preview.size_offer?.[field] === column.number;
  return html`<div class="column ${field ? '' : 'ignored'}">
    <div class="heading"><span class="muted">${letter}</span> <bdi>${heading}</bdi></div>
    ${select(words.files.holds(letter), fields, field ?? '', (name) => choose(assign(choices, preview, column, (name || null) as Field | null)))}
    <div class="unit-choice">
      ${units ? select(words.files.unitOf(letter), unitOptions(units), unit ?? '', (name) => choose(withUnit(choices, field, name))) : nothing}
      ${guessed ? html`<span class="guessed">${words.files.guessed}</span>` : nothing}
    </div>
  </div>`;
}

function marked(text: unknown, fault: string | null): TemplateResult {
  return html`${text}${fault ? html`<span class="unseen"> ${words.files.bad}</span>` : nothing}`;
}

function bodyRow(row: Row, columns: Column[], shown: number[]): TemplateResult {
  const cell = (index: number): TemplateResult => {
    const { text, fault } = row.cells[index];
    return html`<td
      class=${fault ? 'bad' : columns[index].field ? '' : 'ignored'}
      title=${fault ? say(fault) : nothing}
    >
      ${marked(html`<bdi>${text}</bdi>`, fault)}
    </td>`;
  };
  return html`<tr class=${row.skipped ? 'skipped' : ''} title=${row.skipped ? words.files.skipped : nothing}>
    <th scope="row" class=${row.fault ? 'bad' : ''} title=${row.fault ? say(row.fault) : nothing}>
      ${marked(figure(row.number, 0, false), row.fault)}
    </th>
    ${shown.map(cell)}
  </tr>`;
}

function table(editing: Editing, shown: number[]): TemplateResult {
  const { columns, rows, more_rows: more } = editing.preview;
  return html`<div class="cells">
    <table aria-label=${words.files.table}>
      <thead>
        <tr>
          <th scope="col" class="muted">${words.files.row}</th>
          ${shown.map((index) => html`<th scope="col">${columnChoices(editing, columns[index])}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map((row) => bodyRow(row, columns, shown))}
      </tbody>
    </table>
    ${more ? html`<p class="more muted">${words.files.moreRows(more)}</p>` : nothing}
  </div>`;
}

/** A column on its own, with its first cells, and its bad ones before all. */
function card(editing: Editing, index: number, samples: number): TemplateResult {
  const { columns, rows } = editing.preview;
  const cells = rows.filter(({ skipped }) => !skipped).map(({ cells }) => cells[index]);
  const shown = [...cells.filter(({ fault }) => fault), ...cells.filter(({ text, fault }) => text && !fault)];
  return html`<li>
    ${columnChoices(editing, columns[index])}
    ${shown
      .slice(0, samples)
      .map(
        ({ text, fault }) =>
          html`<p class=${fault ? 'bad' : 'muted'}>${marked(html`<bdi>${text}</bdi>`, fault)}</p>`,
      )}
  </li>`;
}

/**
 * No column is ever off to the side. If the window can't hold them all, the table has those that are read,
 * and the others are cards. If it can't hold even those, all are cards.
 */
export function previewColumns(editing: Editing, windowWidth: number): TemplateResult {
  const { columns } = editing.preview;
  const room = (Math.min(windowWidth, WIDEST_DIALOG) - AROUND_COLUMNS) / COLUMN_WIDTH;
  const all = columns.map((_, index) => index);
  const tabled =
    [all, all.filter((index) => columns[index].field)].find(({ length }) => length <= room) ?? [];
  const others = all.filter((index) => !tabled.includes(index));
  return html`${tabled.length ? table(editing, tabled) : nothing}
  ${
    others.length
      ? html`${tabled.length ? html`<h3>${words.files.otherColumns}</h3>` : nothing}
          <ul class="cards">
            ${others.map((index) => card(editing, index, tabled.length ? 1 : SAMPLE_CELLS))}
          </ul>`
      : nothing
  }`;
}
