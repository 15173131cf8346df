import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { ProblemDocument, Unit } from '../model/documents';
import { python } from '../runtime/client';
import '../runtime/status';
import { Dialog } from '../ui/dialog';
import { define } from '../ui/element';
import { words } from '../words';
import type { Choices, Preview } from './preview';
import { importStyles } from './styles';
import { fileChoices, previewTable } from './table';

/** Past Python's limit, so that it refuses a huge file without the page holding all of it. */
const MOST_BYTES = 2 ** 24;

/** Choose, drop or paste a box list, and check how it reads. Fires `dplp-import` only when it is accepted. */
export class ImportDialog extends Dialog {
  static override styles = [Dialog.styles, importStyles];

  /** The problem on screen, on whose pallet a table's boxes go. By default, the enclosing planner's. */
  problem?: ProblemDocument | Promise<ProblemDocument>;
  /** The unit for sizes that have none. */
  displayUnit?: Unit;

  @state() private source?: { name: string; content: Blob } | undefined;
  @state() private preview?: Preview | undefined;
  @state() private reading = false;
  private choices: Choices = {};
  private latestRequest = 0;
  /** What was pasted or typed, kept so that a bad cell can be mended. */
  private text = '';

  protected heading(): string {
    return words.files.title;
  }

  constructor() {
    super();
    this.addEventListener('paste', (event) => this.receive(event, event.clipboardData));
    this.addEventListener('drop', (event) => this.receive(event, event.dataTransfer));
    this.addEventListener('dragover', (event) => event.preventDefault());
  }

  open(source?: File | string): void {
    const name = source instanceof File ? source.name : '';
    this.source =
      source === undefined ? undefined : { name, content: new Blob([source]).slice(0, MOST_BYTES) };
    if (typeof source === 'string') this.text = source;
    this.preview = undefined;
    void this.show();
    void this.read({});
  }

  private receive(event: Event, data: DataTransfer | null): void {
    // Excel puts a picture of the cells on the clipboard beside their text.
    const text = data?.getData('text/plain') ?? '';
    const file = data?.files[0];
    const source = file && !text.includes('\t') ? file : text;
    const mendsText = event.composedPath()[0] instanceof HTMLTextAreaElement && !/[\t\n]/.test(text);
    if (!source || (source === text && mendsText)) return;
    event.preventDefault();
    this.open(source);
  }

  private async read(choices: Choices): Promise<void> {
    const request = ++this.latestRequest;
    const planner = (this.getRootNode() as ShadowRoot).host as Element & { problem: ProblemDocument };
    const { source, displayUnit: unit } = this;
    const problem = this.problem ?? planner.problem;
    this.choices = choices;
    this.outcome = undefined;
    this.reading = source !== undefined;
    if (!source) return;
    try {
      const bytes = new Uint8Array(await source.content.arrayBuffer());
      const call = { name: source.name, problem: await problem, unit, ...choices };
      const preview = await python.call<Preview>('files.preview', call, { bytes, needs: 'readers' });
      if (request === this.latestRequest) this.preview = preview;
    } catch (error) {
      if (request !== this.latestRequest) return;
      this.preview = undefined;
      this.outcome = { text: () => words.files.failed((error as Error).message), failed: true };
    }
    if (request === this.latestRequest) this.reading = false;
  }

  private accept(): void {
    const { problem, notes } = this.preview ?? {};
    if (!problem || this.reading) return;
    this.text = '';
    this.close();
    this.dispatchEvent(new CustomEvent('dplp-import', { detail: { problem, notes } }));
  }

  private readonly pickFile = (): void => this.renderRoot.querySelector<HTMLElement>('[type=file]')?.click();

  override render(): TemplateResult {
    const picked = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      if (input.files?.[0]) this.open(input.files[0]);
      // Or choosing the same file again, once it is mended, would do nothing.
      input.value = '';
    };
    return html`${super.render()}<input
        type="file"
        hidden
        aria-label=${words.files.choose}
        @change=${picked}
      />`;
  }

  override updated(): void {
    // The control that had the focus may be gone with the step that it ended.
    const dialog = this.renderRoot.querySelector('dialog');
    if (dialog?.open && !this.shadowRoot?.activeElement)
      dialog.querySelector<HTMLElement>('.source button, .drop button')?.focus();
  }

  protected body(): TemplateResult {
    if (!this.source) return this.invitation();
    const { preview, choices, reading } = this;
    const editing = preview && { preview, choices, choose: (next: Choices) => void this.read(next) };
    const count = preview?.problem?.boxes.length;
    return html` <div class="row source">
        <strong><bdi>${this.source.name || words.files.pasted}</bdi></strong>
        ${editing ? fileChoices(editing) : nothing}
        <button class="quiet push" @click=${() => this.open()}>
          ${this.source.name ? words.files.another : words.files.edit}
        </button>
      </div>
      ${editing ? [previewTable(editing), this.findings(editing.preview)] : this.waiting()}
      <div class="row">
        ${
          preview?.skippable
            ? html`<label class="row">
                <input
                  type="checkbox"
                  .checked=${choices.skip_bad_rows ?? false}
                  @change=${() => this.read({ ...choices, skip_bad_rows: !choices.skip_bad_rows })}
                />
                ${words.files.skipRows(preview.skippable)}</label
              >`
            : nothing
        }
        <div class="row push">
          <button @click=${() => this.close()}>${words.files.cancel}</button>
          <button class="primary" ?disabled=${!count || reading} @click=${() => this.accept()}>
            ${words.files.accept(count)}
          </button>
        </div>
      </div>`;
  }

  private invitation(): TemplateResult {
    const typed = (): void => {
      const text = this.renderRoot.querySelector('textarea')?.value;
      if (text) this.open(text);
    };
    return html` <div class="drop">
        <button class="primary" autofocus @click=${this.pickFile}>${words.files.choose}</button>
        <p class="muted">${words.files.drop}</p>
      </div>
      <label class="field"
        ><span>${words.files.paste}</span
        ><textarea rows="5" wrap="off" .value=${this.text} placeholder=${words.files.pasteExample}></textarea>
      </label>
      <div class="row">
        <p class="muted">${words.files.local}</p>
        <button class="push" @click=${typed}>${words.files.preview}</button>
      </div>`;
  }

  private waiting(): TemplateResult {
    if (this.reading)
      return html`<p class="muted" role="status">${words.files.reading}</p>
        <dplp-runtime-status></dplp-runtime-status>`;
    const retry = (): void => {
      python.retry();
      void this.read(this.choices);
    };
    return html`<div><button @click=${retry}>${words.runtime.retry}</button></div>`;
  }

  private findings({ faults, more_faults: more, notes }: Preview): TemplateResult {
    const lines = (texts: string[]): unknown => texts.map((text) => html`<li>${text}</li>`);
    return html`<div
      class="findings"
      role="status"
      aria-label=${words.files.findings}
      tabindex="0"
      ?hidden=${!faults.length && !notes.length}
    >
      ${
        faults.length
          ? html`<ul class="notice error">
              ${lines(more ? [...faults, words.files.moreFaults(more)] : faults)}
            </ul>`
          : nothing
      }
      ${
        notes.length
          ? html`<ul class="notice">
              ${lines(notes)}
            </ul>`
          : nothing
      }
    </div>`;
  }
}

define('dplp-import', ImportDialog);
