/** Exports, which Python writes just as it does for the command line. */
import type { ResultDocument } from '../model/documents';
import { python } from '../runtime/client';

export const exportKinds = ['placements', 'boxes', 'drawing', 'problem', 'result'] as const;
export type ExportKind = (typeof exportKinds)[number];

interface Exported {
  text: string;
  extension: string;
  media_type: string;
}

export function saveAs(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the URL some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function download(kind: ExportKind, result: ResultDocument, layout = 0): Promise<void> {
  // Where the decimal mark is a comma, Excel splits CSV at semicolons, and would read 12.5 as a date.
  const semicolons = new Intl.NumberFormat().format(0.5).includes(',');
  const file = await python.call<Exported>('results.export', { kind, answer: result, layout, semicolons });
  saveAs(`pallet-${kind}${file.extension}`, file.text, file.media_type);
}
