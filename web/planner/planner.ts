import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { Floor } from '../floor/floor';
import { floorView } from '../floor/view';
import type { ProblemDocument, ResultDocument, SolveOptions } from '../model/documents';
import { plainProblem } from '../model/plain-problem';
import { stateOf } from '../model/planner-state';
import { Printing } from '../print/printing';
import '../runtime/status';
import { define, WordedElement } from '../ui/element';
import { words } from '../words';
import { Actions } from './actions';
import { answerContext, answerPane } from './answer/answer';
import { PaperComparison } from './answer/paper';
import { banners } from './banners';
import type { Context, View } from './context';
import { editor, editorWidth } from './editor/editor';
import { exampleResult } from './examples';
import { keepKeysInside, listen } from './gestures';
import { HostInput } from './host-input';
import { Persistence } from './persistence';
import { Session } from './session';
import { sheetOf } from './sheet';
import { plannerStyles } from './styles';
import { toolbar } from './toolbar';

/** The whole planner. It only wires the parts together. */
export class Planner extends WordedElement {
  static override styles = plannerStyles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'problem', 'src'];
  }

  /** It is the page, and so may use storage and the URL. */
  @property({ type: Boolean }) app = false;
  /** The answer alone, in a small space. */
  @property({ type: Boolean, reflect: true }) compact = false;
  /** The answer alone. */
  @property({ type: Boolean, reflect: true }) readonly = false;

  private readonly changed = (): void => this.requestUpdate();
  private readonly session = new Session({
    changed: this.changed,
    answered: (result) => this.announce(result),
  });
  private readonly hostInput = new HostInput(this, this.session);
  private readonly floor = new Floor(this.changed);
  private readonly actions = new Actions(this, this.session, this.floor);
  private readonly paper = new PaperComparison();
  private readonly printing = new Printing(this, () => {
    const shown = this.session.stale ? undefined : answerContext(this.context());
    return shown && sheetOf(shown);
  });
  private persistence?: Persistence;
  private restoring = false;
  private opening?: Promise<void>;
  private view: View = { layer: 0 };
  private listening?: AbortController;

  constructor() {
    super();
    this.session.show({
      ...stateOf(exampleResult.problem),
      example: true,
      answer: { result: exampleResult, chosen: 0 },
    });
  }

  /** The problem on screen. While the fields hold text that only Python can read, it is the one before. */
  get problem(): ProblemDocument {
    const { state, lastProblem = exampleResult.problem } = this.session;
    return structuredClone(state.problem ?? plainProblem(state.form) ?? lastProblem);
  }

  set problem(problem: ProblemDocument) {
    this.view = { ...this.view, layer: 0, moreColumns: undefined };
    this.hostInput.set(problem);
  }

  async solve(options?: SolveOptions): Promise<ResultDocument> {
    // The example only stands in for the user's own work until that is back.
    if (this.restoring && this.session.state.answer?.result === exampleResult) await this.opening;
    if (this.hostInput.loading) await this.hostInput.loading;
    if (this.hostInput.failure) throw this.hostInput.failure;
    return structuredClone(await this.session.solve(options ?? {}));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (value === null || value === old) return;
    if (name === 'problem') this.hostInput.setJson(value);
    if (name === 'src') this.hostInput.setSource(value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A script may have set the property before this class was defined.
    const early = Object.getOwnPropertyDescriptor(this, 'problem');
    if (early && Reflect.deleteProperty(this, 'problem')) this.problem = early.value as ProblemDocument;

    this.listening = new AbortController();
    const openImport = (source: File | string): void => void this.actions.receive(source);
    listen(this.app ? document : this, () => this.editable, this.session, openImport, this.listening.signal);
    if (!this.app) keepKeysInside(this, this.listening.signal);
    if (this.app && !this.persistence) this.opening = this.restore();
    else if (!this.hasUpdated) setTimeout(() => this.announceOpening());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
  }

  override render(): TemplateResult | typeof nothing {
    if (this.restoring) return nothing;
    const { app, persistence, editable, session, actions } = this;
    const context = this.context();
    const panes = html` ${persistence ? banners(persistence, session.state.answer && (() => actions.saveFile())) : nothing}
      <div class="panes ${editable ? 'editable' : ''}" .style=${`--editor-width: ${editorWidth(context)}px`}>
        ${editable ? editor(context, () => actions.import()) : nothing}
        ${answerPane(context, this.floor.progress !== undefined)}
      </div>`;
    return html`<div class="root" lang=${words.language} dir=${words.direction}>
      ${editable ? toolbar(actions.tools(app), app, session.state.name) : nothing}
      ${
        app
          ? html`<main>${panes}</main>
              <dplp-plans></dplp-plans><dplp-share></dplp-share>`
          : panes
      }
      ${
        editable
          ? html`<dplp-export></dplp-export>
              <dplp-import
                @dplp-import=${(event: CustomEvent) => actions.imported(event.detail)}
              ></dplp-import>`
          : nothing
      }
      ${floorView(this.floor)}
    </div>`;
  }

  override updated(): void {
    this.toggleAttribute('building', this.floor.progress !== undefined);
    this.paper.update(this.context());
    this.persistence?.keep();
  }

  private get editable(): boolean {
    return !this.readonly && !this.compact;
  }

  private context(): Context {
    const look = (change: Partial<View>): void => {
      this.view = { ...this.view, ...change };
      this.requestUpdate();
    };
    return { session: this.session, view: this.view, look, readonly: !this.editable, app: this.app };
  }

  private async restore(): Promise<void> {
    this.persistence = new Persistence(this.session, this.floor, this.changed);
    this.restoring = true;
    try {
      await this.persistence.restore();
    } finally {
      this.restoring = false;
      this.requestUpdate();
    }
    this.announceOpening();
  }

  /** The example, or a plan that was kept, is a result like any other to whoever listens. */
  private announceOpening(): void {
    const { answer } = this.session.state;
    if (answer && !this.session.searching) this.announce(answer.result);
  }

  private announce(result: ResultDocument): void {
    this.dispatchEvent(
      new CustomEvent('dplp-result', { detail: structuredClone(result), bubbles: true, composed: true }),
    );
  }
}

define('dplp-planner', Planner);

declare global {
  interface HTMLElementTagNameMap {
    'dplp-planner': Planner;
  }
}
