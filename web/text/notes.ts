import type { Measures } from './measures';
import { say } from './messages';

/** The reader's notes, which speak of the file as it was, and the solver's in the units on show. */
export function notesOf(
  readerNotes: string[],
  { notes }: { notes: string[] },
  { units }: Measures,
): string[] {
  return [...readerNotes.map((note) => say(note)), ...notes.map((note) => say(note, units))];
}
