import type { Sheet } from '../print/sheet';
import { figures, quality } from '../text/facts';
import { notesOf } from '../text/notes';
import type { AnswerContext } from './context';

/** What the print sheet says of the answer on show. */
export function sheetOf(context: AnswerContext): Sheet {
  const {
    session: { state },
    result,
    layout,
    pallets,
    measures,
  } = context;
  const notes = notesOf(state.notes ?? [], result, measures);
  return {
    name: state.name,
    pallets,
    measures,
    quality: quality(context),
    figures: figures(layout, measures),
    notes,
  };
}
