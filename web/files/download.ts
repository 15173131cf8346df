/** Exports, which Python writes just as it does for the command line. */
import { python } from '../runtime/client';
import type { Words } from '../words';
import { csvStyle } from './csv-style';

export type ExportKind = keyof Words['files']['exports'];

interface Exported {
  text: string;
  extension: string;
  media_type: string;
}

export interface SavedFile {
  name: string;
  text: string;
}

export function saveAs(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the URL some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** `stem` is the file's name without its extension, and `writer` is a function of dplp/browser/results.py. */
export async function download(
  stem: string,
  writer: 'export' | 'export_catalogue' | 'export_orders',
  content: object,
): Promise<SavedFile> {
  const file = await python.call<Exported>(`results.${writer}`, { ...content, ...csvStyle() });
  const name = stem + file.extension;
  saveAs(name, file.text, file.media_type);
  return { name, text: file.text };
}
