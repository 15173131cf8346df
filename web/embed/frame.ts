/** The entry of embed.html: the planner in an iframe, set from the URL and driven by postMessage. */
import type { ProblemDocument, ResultDocument, SolveOptions } from '../model/documents';
import '../planner/planner';

interface Planner extends HTMLElement {
  problem: ProblemDocument;
  solve(options?: SolveOptions): Promise<ResultDocument>;
}

interface SolveMessage {
  type: 'dplp-solve';
  problem?: ProblemDocument;
  options?: SolveOptions;
  /** Anything; it comes back with the answer. */
  id?: unknown;
}

const URL_SETTINGS = ['problem', 'compact', 'readonly', 'theme', 'lang'];

const planner = document.createElement('dplp-planner') as HTMLElement as Planner;

/** The page that frames the planner is its user, whatever its origin. Nothing stored is ever sent. */
function post(message: object): void {
  if (parent !== window) parent.postMessage(message, '*');
}

function applyUrl(): void {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const query = new URLSearchParams(location.search);
  for (const name of URL_SETTINGS) {
    const value = fragment.get(name) ?? query.get(name);
    if (value === null) planner.removeAttribute(name);
    else planner.setAttribute(name, value);
  }
}

async function solve({ problem, options, id }: SolveMessage): Promise<void> {
  try {
    if (problem !== undefined) planner.problem = problem;
    post({ type: 'dplp-solved', id, result: await planner.solve(options) });
  } catch (thrown) {
    const { name, message, faults, proven, boxes } = thrown as Record<string, unknown>;
    post({ type: 'dplp-error', id, error: { name, message, faults, proven, boxes } });
  }
}

applyUrl();
document.body.replaceChildren(planner);
addEventListener('hashchange', applyUrl);
addEventListener('message', ({ source, data }) => {
  if (source === parent && data?.type === 'dplp-solve') void solve(data);
});
planner.addEventListener('dplp-result', (event) => {
  post({ type: 'dplp-result', result: (event as CustomEvent<ResultDocument>).detail });
});
new ResizeObserver(() => {
  post({ type: 'dplp-height', height: Math.ceil(document.body.getBoundingClientRect().height) });
}).observe(document.body);
post({ type: 'dplp-ready' });
