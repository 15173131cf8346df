import type { Floor } from '../floor/floor';
import { python } from '../runtime/client';
import { Unreadable } from '../storage/formats';
import { say } from '../text/messages';
import { words } from '../words';
import type { Session } from './session';

/** Has the validator look at every answer that this page did not just find, while it is already on show. */
export class PlanCheck {
  private readonly warnings = new WeakMap<object, string[]>();

  constructor(
    private readonly session: Session,
    private readonly floor: Floor,
    private readonly changed: () => void,
  ) {}

  /** For the answer on show: that a load may tip, which older versions allowed. */
  get shownWarnings(): string[] {
    const document = this.subject();
    return (document && this.warnings.get(document)) ?? [];
  }

  update(): void {
    const { session } = this;
    const { state } = session;
    const document = this.subject();
    if (!document || this.warnings.has(document) || python.status.state === 'failed') return;
    const { plan } = session;
    this.warnings.set(document, []);
    // Notes are stored in English, and Python must recognise them before they can be translated.
    if (state.notes?.length) python.explain(state.notes).catch(() => {});
    python.check(document).then(
      ({ warnings }) => {
        this.warnings.set(document, warnings);
        this.changed();
      },
      (error: Error) => {
        if (error.name === 'LoadError') return void this.warnings.delete(document);
        if (plan) this.floor.refuse(plan);
        if (state.answer?.result === document) state.answer = undefined;
        else if (state.packed?.shipment === document) state.packed = undefined;
        else return;
        if (session.state === state)
          session.show(state, new Unreadable(() => words.share.unsound(say(error.message))));
      },
    );
  }

  private subject() {
    const { answer, packed } = this.session.current;
    const found = answer ?? packed;
    return found?.kept || found?.restored ? (answer?.result ?? packed?.shipment) : undefined;
  }
}
