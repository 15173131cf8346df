import { palletsOfPlan, type Plan } from '../storage/plan';

/** The site's root: this code is bundled one folder below it. */
const root = new URL(/* @vite-ignore */ '../', import.meta.url);

/**
 * HTML that shows the plan in any page. An iframe, because that needs no headers from either host.
 * A shipment goes in whole where it fits in a `link`, as packing it again could give other pallets.
 */
export function embedCode(plan: Plan, link?: string): string {
  const problem = `problem=${encodeURIComponent(JSON.stringify(palletsOfPlan(plan).problem))}`;
  const order = link ? new URL(link).hash.slice(1) : `${problem}&amp;job=pack`;
  const address = new URL(`embed.html#${plan.shipment ? order : problem}`, root);
  return `<iframe src="${address}" title="dplp" width="100%" height="720" allow="fullscreen; screen-wake-lock"></iframe>`;
}
