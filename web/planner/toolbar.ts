import { html, nothing, type TemplateResult } from 'lit';
import { icon, type IconName } from '../ui/icons';
import '../ui/language-picker';
import { words } from '../words';

type Tool = IconName & keyof typeof words.toolbar;

/** A tool that is absent is not shown, and one that is false is disabled. */
export type Tools = Partial<Record<Tool, (() => void) | false>>;

const logo = html`<svg class="logo" viewBox="0 0 24 24" aria-hidden="true">
  <path d="M0 0h14v8H0zM16 0h8v14h-8zM10 16h14v8H10zM0 10h8v14H0z" />
</svg>`;

export function toolbar(tools: Tools, app: boolean, name?: string): TemplateResult {
  const buttons = html`<div class="tools push">
    ${(Object.keys(tools) as Tool[]).map(
      (tool) =>
        html` <button
          class=${tool === 'floor' ? 'primary' : 'quiet'}
          title=${tool === 'plans' ? words.toolbar.plansTip : words.toolbar[tool]}
          ?disabled=${!tools[tool]}
          @click=${tools[tool] || nothing}
        >
          ${icon(tool)}<span>${words.toolbar[tool]}</span>
        </button>`,
    )}
  </div>`;
  // Landmarks and the first heading belong to the page, which an embedded planner is not.
  if (!app) return html`<div class="toolbar">${buttons}</div>`;
  return html`<header class="toolbar">
    <h1>${logo}<span>dplp</span></h1>
    <p class="${name ? 'plan-name' : 'tagline'} muted"><bdi>${name || words.tagline}</bdi></p>
    ${buttons}
    <dplp-language compact></dplp-language>
  </header>`;
}
