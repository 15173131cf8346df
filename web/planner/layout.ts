import { html, nothing, type TemplateResult } from 'lit';
import { glance } from './answer/glance';
import { answerPane, answerParts } from './answer/pane';
import type { Context } from './context';
import { editor, editorWidth } from './editor/editor';
import { jobPicker } from './jobs';

/** The fields and the answer, or the answer alone. `covered`: the floor view lies on top. */
export function panes(context: Context, openImport: () => void, covered: boolean): TemplateResult {
  const parts = answerParts(context);
  const work = (): TemplateResult =>
    html`<div class="work">
      ${glance(context, parts)} ${jobPicker(context)} ${editor(context, openImport)}
    </div>`;
  return html`<div
    class="panes ${context.readonly ? '' : 'editable'}"
    .style=${`--editor-width: ${editorWidth(context)}px`}
  >
    ${context.readonly ? nothing : work()} ${answerPane(context, parts, covered)}
  </div>`;
}
