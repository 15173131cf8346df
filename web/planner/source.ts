import type { ProblemDocument } from '../model/documents';
import { InputError } from '../runtime/client';
import { words } from '../words';

export function parseProblem(json: string): ProblemDocument {
  try {
    return JSON.parse(json) as ProblemDocument;
  } catch (error) {
    throw new InputError(words.source.notJson((error as Error).message));
  }
}

export async function fetchProblem(src: string): Promise<ProblemDocument> {
  const response = await fetch(src).catch((error: Error) => {
    throw new InputError(words.source.unreachable(src, error.message));
  });
  if (!response.ok) throw new InputError(words.source.unreachable(src, `HTTP ${response.status}`));
  return parseProblem(await response.text());
}

/** The text of the element's `<script type="application/json">`. */
export function childJson(element: Element): string | undefined {
  return element.querySelector(':scope > script[type="application/json"]')?.textContent?.trim() || undefined;
}
