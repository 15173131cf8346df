/** Starts the worker, and says why if it won't start. */
import { explainScript, STALL_MS } from './download';
import { LoadError, type Failure } from './errors';
import workerPath from './worker/main?worker&url';

const workerUrl = new URL(workerPath, import.meta.url);

/**
 * The worker, which takes messages at once and reads them when its script runs. `onFailure` hears why it
 * didn't start, or of an error that escaped it later.
 */
export function launch(onFailure: (failure: Failure) => void): Worker {
  const lacking = missingFeature();
  if (lacking) throw new LoadError({ cause: 'browser', detail: lacking });

  const url = startingUrl();
  const worker = createWorker(url);

  let blocked: Failure | undefined;
  const notePolicy = ({
    blockedURI,
    disposition,
    effectiveDirective,
  }: SecurityPolicyViolationEvent): void => {
    const ours = /^(blob|data)/.test(blockedURI) || workerUrl.href.startsWith(blockedURI);
    if (ours && disposition === 'enforce') blocked ??= { cause: 'policy', detail: effectiveDirective };
  };
  document.addEventListener('securitypolicyviolation', notePolicy);
  const timer = setTimeout(() => settle({ cause: 'stalled', detail: workerUrl.href }), STALL_MS);

  const settle = (failure?: Failure): void => {
    clearTimeout(timer);
    document.removeEventListener('securitypolicyviolation', notePolicy);
    URL.revokeObjectURL(url);
    worker.onmessage = null;
    worker.onerror = (event) => onFailure({ cause: 'crashed', detail: event.message ?? '' });
    if (failure) onFailure(blocked ?? failure);
  };
  worker.onmessage = () => settle();
  worker.onerror = (event) => {
    event.preventDefault();
    void explainScript(workerUrl, event.message).then(settle);
  };
  return worker;
}

/** A worker's script must be of the page's origin, but one made here may import another from elsewhere. */
function startingUrl(): string {
  if (workerUrl.origin === self.origin) return workerUrl.href;
  const script = `import ${JSON.stringify(workerUrl)};`;
  // Sandboxed frames and file:// pages have no origin, and so can't start a worker from their own blob.
  if (self.origin === 'null' || location.protocol === 'file:')
    return `data:text/javascript,${encodeURIComponent(script)}`;
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
}

function createWorker(url: string): Worker {
  try {
    return new Worker(url, { type: 'module', name: 'dplp' });
  } catch (error) {
    // Some browsers throw where others fire an event, and all do under Trusted Types.
    throw new LoadError({ cause: 'policy', detail: `worker-src (${error})` });
  }
}

function missingFeature(): string | undefined {
  if (typeof WebAssembly !== 'object') return 'WebAssembly';
  if (!('Tag' in WebAssembly)) return 'WebAssembly exceptions';
  if (!hasLookbehind()) return 'Lookbehind in regular expressions';
  if (typeof Worker !== 'function') return 'Web workers';
  return hasModuleWorkers() ? undefined : 'Module workers';
}

/** It came with Safari 16.4, the oldest that Pyodide supports, so an older one is told before any download. */
function hasLookbehind(): boolean {
  try {
    return new RegExp('(?<=a)b').test('ab');
  } catch {
    return false;
  }
}

/** A browser that knows module workers reads the option, and refuses this value before it fetches anything. */
function hasModuleWorkers(): boolean {
  let read = false;
  const options = {
    get type() {
      read = true;
      return 'probe' as WorkerType;
    },
  };
  try {
    new Worker('data:,', options).terminate();
  } catch {
    // Expected wherever the option is read.
  }
  return read;
}
