import type { Sheet } from '../print/sheet';
import { notesOf, warningsOf } from './answer/notes';
import { answerContext, answerParts } from './answer/pane';
import type { Context } from './context';

/** What the print sheet says of the answer on show. A list, or an answer that is out of date, has no sheet. */
export function sheetOf(context: Context): Sheet | undefined {
  const [shown, parts] = [answerContext(context), answerParts(context)];
  if (!shown || !parts || context.session.stale) return undefined;
  return {
    name: context.session.plan?.name,
    pallets: shown.pallets,
    measures: shown.measures,
    quality: parts.claim?.text ?? '',
    figures: parts.figures ?? [],
    notes: [...warningsOf(shown), ...notesOf(shown)],
  };
}
