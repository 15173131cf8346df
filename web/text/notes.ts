import type { ResultDocument } from '../model/documents';
import { isRightToLeft, isolate } from './bidi';
import type { Measures } from './measures';

/** The reader's notes, which speak of the file as it was, and the solver's in the units on show. */
export function notesOf(
  readerNotes: string[],
  { problem, notes }: ResultDocument,
  measures: Measures,
): string[] {
  const names = problem.boxes.map(({ name }) => name).filter(isRightToLeft);
  names.sort((one, other) => other.length - one.length);
  return [...readerNotes, ...notes.map((note) => measures.restate(note))].map((note) =>
    names.reduce((text, name) => text.split(name).join(isolate(name)), note),
  );
}
