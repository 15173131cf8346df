import { WordedElement } from '../ui/element';
import { python } from './client';

/** An element that renders again whenever Python's status changes. */
export class StatusWatcher extends WordedElement {
  private unsubscribe?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.unsubscribe = python.subscribe(() => this.statusChanged());
    this.statusChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
  }

  protected statusChanged(): void {
    this.requestUpdate();
  }
}
