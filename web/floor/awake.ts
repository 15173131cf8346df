/**
 * Keeps the screen on. Browsers drop the lock whenever the page is hidden, and WebKit refuses it until the page
 * has been tapped, so `keep` is called again at every step.
 */
export class ScreenLock {
  private wanted = false;
  private asking = false;
  private held?: WakeLockSentinel;

  readonly keep = (): void => {
    this.wanted = true;
    document.addEventListener('visibilitychange', this.keep);
    if (!document.hidden && !this.asking && (!this.held || this.held.released)) void this.ask();
  };

  release(): void {
    this.wanted = false;
    document.removeEventListener('visibilitychange', this.keep);
    void this.held?.release();
    this.held = undefined;
  }

  private async ask(): Promise<void> {
    this.asking = true;
    try {
      this.held = await navigator.wakeLock.request('screen');
      if (!this.wanted) this.release();
    } catch {
      // There is no lock on plain http or on a low battery. The place is kept, so sleep costs little.
    } finally {
      this.asking = false;
    }
  }
}
