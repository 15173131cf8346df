import { html, nothing, type TemplateResult } from 'lit';
import { loadThumbnail } from '../../../drawing/thumbnail';
import { filledRows, textOf, type Row } from '../../../model/form';
import { asRow, palletsOfLayout } from '../../../model/pallets';
import { saidOf } from '../../../model/said';
import type { Units } from '../../../model/units';
import { inOwnDirection } from '../../../text/bidi';
import { say } from '../../../text/messages';
import { isWarning } from '../../../text/note-kinds';
import { words } from '../../../words';
import type { Context } from '../../context';
import type { RowPallet } from '../../queues/catalogue';
import { catalogueLines } from '../../queues/lines';
import { openCatalogueRow } from '../../queues/opening';
import { fileNotesOf, noteList } from '../notes';
import type { Parts } from '../parts';
import { countColumn, measureColumns, provenCount } from './columns';
import { listTable } from './table';

export function catalogueParts(context: Context): Parts | undefined {
  const { session } = context;
  const { form } = session.state;
  const { catalogue: names } = words;
  const [rows, lines] = [filledRows(form), catalogueLines(session)];
  if (lines.length === 0) return undefined;
  const solved = lines.flatMap(({ found }) => found ?? []);
  const faulty = lines.filter(({ fault }) => fault).length;
  const proven = solved.filter(({ result }) => result.optimal).length;
  const done = solved.length + faulty;

  const total = ({ entry, result }: RowPallet) =>
    provenCount(entry.total ?? 0, result.optimal && names.proven);
  const columns = [
    countColumn<RowPallet>('ti', names.perLayer, ({ entry }) => entry.ti ?? 0, { aside: names.ti }),
    countColumn<RowPallet>('hi', names.layers, ({ entry }) => entry.hi ?? 0, { aside: names.hi }),
    countColumn<RowPallet>('total', names.boxes, ({ entry }) => entry.total ?? 0, { cell: total }),
    ...measureColumns(
      ({ entry, result }: RowPallet) => ({ ...entry, problem: result.problem }),
      solved,
      form.units,
      words.answer.height,
    ),
  ];
  return {
    title: names.headline(lines.length),
    alarm: faulty > 0 ? names.faulty(faulty) : undefined,
    claim:
      done < lines.length
        ? { text: names.progress(done, lines.length), proven: false }
        : { text: names.provenShare(proven, solved.length), proven: proven > 0 && proven === solved.length },
    queue: session.searches.catalogue,
    body: () =>
      html`${listTable(context, {
          label: words.jobs.names.each,
          nameTitle: names.box,
          lines,
          columns,
          picture: ({ result }, index) =>
            loadThumbnail(asRow(palletsOfLayout(result.problem, result.layouts[0]), index)),
          caption: ({ index, found }) =>
            html`<span>${sizeOf(rows[index], form.units)}</span>
              ${found ? remarks(found, form.units) : nothing}`,
          open: (index) => openCatalogueRow(session, rows[index]),
        })}
        <div class="particulars">${noteList(fileNotesOf(context))}</div>`,
  };
}

/** What the figures of a row don't tell. With layers on different sides, Ti × Hi is not the total. */
function remarks({ entry: { notes } }: RowPallet, units: Units): TemplateResult {
  const sides = notes.find((note) => saidOf(note).key === 'catalogue.on_sides');
  return html`${notes.some(isWarning) ? html`<span class="error">${words.list.heavy}</span>` : nothing}
  ${sides ? html`<span class="remark">${say(sides, units)}</span>` : nothing}`;
}

function sizeOf({ cells }: Row, units: Units): string {
  const sides = (['length', 'width', 'height'] as const).map((side) => textOf(side, cells[side], units));
  return inOwnDirection(sides.filter(Boolean).join(' × '));
}
