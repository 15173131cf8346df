/**
 * Python's notes and errors as keys with typed values. Documents hold only the English, so each message is
 * filed here under its English when the worker first sends it.
 */

/** A bare number is a count. The templates are in dplp/messages/en. */
export type SaidValue =
  | string
  | number
  | { figure: number }
  | { length: number[]; unit: string }
  | { weight: number; unit: string }
  | { percent: number }
  | { quoted: string }
  | { field: string }
  | { list: SaidValue[]; joint: 'and' | 'or' | 'comma' | 'space' | 'line' }
  | { key: string; values: Record<string, SaidValue> };

/** Without a key, `text` is all that is known. */
export interface Said {
  text: string;
  key?: string;
  values?: Record<string, SaidValue>;
}

const filed = new Map<string, Said>();
const listeners = new Set<() => void>();

export function saidOf(english: string): Said {
  return filed.get(english) ?? { text: english };
}

export function fileSaid(messages: Record<string, Said>): void {
  const before = filed.size;
  for (const [english, said] of Object.entries(messages)) filed.set(english, said);
  if (filed.size > before) for (const listener of [...listeners]) listener();
}

/** Calls the listener whenever a new message is filed, until the returned function is called. */
export function onSaid(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
