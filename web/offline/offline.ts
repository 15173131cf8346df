/** The page's side of working offline: whether a whole copy is stored, and whether an update waits. */
import { python } from '../runtime/client';
import { cacheNameFor, type CopyFailure, type Request } from './messages';

export type OfflineState = 'preparing' | 'ready' | 'insecure' | 'unsupported' | 'incomplete';

const SERVICE_WORKER = 'service-worker.js';
const UPDATE_INTERVAL_MS = 60 * 60 * 1000;

function tell(worker: ServiceWorker, request: Request, ports: MessagePort[] = []): void {
  worker.postMessage(request, ports);
}

function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined; // Where storage is blocked, even looking throws.
  }
}

/** Python's own download goes into the cache, or the service worker would fetch it all a second time. */
function runtimeStored(): Promise<void> {
  python.cacheName = cacheNameFor(new URL('.', location.href).href);
  return new Promise((resolve) => python.subscribe(({ state }) => state !== 'loading' && resolve()));
}

/** Whether a reload would give this same page. Its script is named after its content. */
async function isPageCurrent(): Promise<boolean> {
  try {
    const script = document.querySelector('script[type=module]')!.getAttribute('src')!;
    return (await (await fetch('./')).text()).includes(script);
  } catch {
    return false;
  }
}

/** Fires `change`. */
class Offline extends EventTarget {
  state: OfflineState = isSecureContext ? 'preparing' : 'insecure';
  /** Why the state is `incomplete`, if that is known. */
  failure?: CopyFailure;
  private registration?: ServiceWorkerRegistration;
  /** An update has taken over, and this page is older than the service worker. */
  private outdated = false;
  private consented = false;

  get updateReady(): boolean {
    return this.outdated || Boolean(this.registration?.waiting && this.registration.active);
  }

  async start(): Promise<void> {
    if (this.state === 'insecure') return;
    const container = serviceWorkers();
    if (!container) return this.set('unsupported');
    container.onmessage = ({ data }: MessageEvent<CopyFailure>) => {
      this.failure = data;
      this.set(this.state);
    };
    if (container.controller) tell(container.controller, 'tidy');
    else await runtimeStored();
    await this.register();

    const refresh = (): void => {
      if (document.hidden) return;
      if (this.state === 'incomplete') return void this.register();
      this.registration?.update().catch(() => {});
      void this.verify();
    };
    setInterval(refresh, UPDATE_INTERVAL_MS);
    addEventListener('online', refresh);
    document.addEventListener('visibilitychange', refresh);
  }

  async register(): Promise<void> {
    this.failure = undefined;
    this.set('preparing');
    try {
      const own = await navigator.serviceWorker.getRegistration();
      const url = new URL(SERVICE_WORKER, location.href).href;
      this.registration = own?.active?.scriptURL === url ? own : await navigator.serviceWorker.register(url);
    } catch (error) {
      const refused = ['NotSupportedError', 'SecurityError'].includes((error as Error).name);
      this.failure = { cause: 'unreachable', file: SERVICE_WORKER };
      return this.set(refused ? 'unsupported' : 'incomplete');
    }
    const registration = this.registration;
    if (!registration) return this.set('unsupported');
    registration.onupdatefound = () => this.follow(registration.installing);
    this.follow(registration.installing);
    this.follow(registration.waiting);
    this.follow(registration.active);
    // Also the cure for an emptied cache, once the server no longer has the old version's files.
    if (registration.active) registration.update().catch(() => {});
    await this.verify();
  }

  /** Switch to the new version. Other tabs stay on theirs until they agree too. */
  update(): void {
    this.consented = true;
    const waiting = this.registration?.waiting;
    if (waiting) tell(waiting, 'take-over');
    else location.reload();
  }

  private follow(worker: ServiceWorker | null): void {
    if (!worker) return;
    const active = this.registration?.active;
    const isUpdate = Boolean(active) && active !== worker;
    worker.onstatechange = async () => {
      if (worker.state === 'activated' && this.consented) return location.reload();
      if (worker.state === 'activated' && isUpdate) {
        this.outdated = !(await isPageCurrent());
      }
      if (worker.state === 'redundant' && !this.registration?.active) this.set('incomplete');
      else if (worker.state === 'activated') void this.verify();
      else this.set(this.state);
    };
  }

  private async verify(): Promise<void> {
    const active = this.registration?.active;
    if (active?.state !== 'activated') return;
    const { port1, port2 } = new MessageChannel();
    const answer = new Promise<MessageEvent<boolean>>((resolve) => (port1.onmessage = resolve));
    tell(active, 'verify', [port2]);
    const { data: whole } = await answer;
    if (active === this.registration?.active) this.set(whole ? 'ready' : 'incomplete');
    port1.close();
  }

  private set(state: OfflineState): void {
    this.state = state;
    this.dispatchEvent(new Event('change'));
  }
}

export const offline = new Offline();
