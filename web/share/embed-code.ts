import type { ProblemDocument } from '../model/documents';

/** The site's root: this code is bundled one folder below it. */
const root = new URL(/* @vite-ignore */ '../', import.meta.url);

/** HTML that shows the problem in any page. An iframe, because that needs no headers from either host. */
export function embedCode(problem: ProblemDocument): string {
  const address = new URL(`embed.html#problem=${encodeURIComponent(JSON.stringify(problem))}`, root);
  return `<iframe src="${address}" title="dplp" width="100%" height="720" allow="fullscreen; screen-wake-lock"></iframe>`;
}
