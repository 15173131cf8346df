/** The entry of embed.html: the planner in an iframe, set from the URL and driven by postMessage. */
import type { PackOptions, ProblemDocument, SolveOptions } from '../model/documents';
import '../planner/planner';

interface Request {
  type: 'dplp-solve' | 'dplp-pack';
  problem?: ProblemDocument;
  options?: SolveOptions & PackOptions;
  /** Anything; it comes back with the answer. */
  id?: unknown;
}

const URL_SETTINGS = ['job', 'problem', 'plan', 'compact', 'readonly', 'theme', 'lang'];

const planner = document.createElement('dplp-planner');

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

async function answer({ type, problem, options, id }: Request): Promise<void> {
  try {
    if (problem !== undefined) planner.problem = problem;
    if (type === 'dplp-pack') post({ type: 'dplp-packed', id, shipment: await planner.pack(options) });
    else post({ type: 'dplp-solved', id, result: await planner.solve(options) });
  } catch (thrown) {
    const { name, message, faults, proven, boxes } = thrown as Record<string, unknown>;
    post({ type: 'dplp-error', id, error: { name, message, faults, proven, boxes } });
  }
}

applyUrl();
document.body.replaceChildren(planner);
addEventListener('hashchange', applyUrl);
addEventListener('message', ({ source, data }) => {
  if (source === parent && (data?.type === 'dplp-solve' || data?.type === 'dplp-pack')) void answer(data);
});
for (const field of ['result', 'shipment'])
  planner.addEventListener(`dplp-${field}`, (event) =>
    post({ type: event.type, [field]: (event as CustomEvent).detail }),
  );
new ResizeObserver(() => {
  post({ type: 'dplp-height', height: Math.ceil(document.body.getBoundingClientRect().height) });
}).observe(document.body);
post({ type: 'dplp-ready' });
