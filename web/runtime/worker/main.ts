/** The worker's entry: Python behind the few calls of `WorkerApi`. */
import { expose } from 'comlink';
import { asFailure, type Failure } from '../errors';
import type { Part, WorkerApi } from '../protocol';
import { Downloads } from './downloads';
import { Interpreter } from './interpreter';

let downloads: Downloads;
let interpreter: Interpreter;
let core: Promise<Failure | null>;

function install(part: Part): Promise<Failure | null> {
  return interpreter.install(part).then(() => null, asFailure);
}

function holdForLife(lock: string): Promise<boolean> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(false);
    navigator.locks.request(lock, () => new Promise(() => resolve(true))).catch(() => resolve(false));
  });
}

const api: WorkerApi = {
  open({ maxTouchPoints, lock, ...fetching }, onProgress) {
    // Pyodide tells an iPad from a Mac by this, to avoid a crash there, but workers don't have it.
    if (!('maxTouchPoints' in navigator)) {
      Object.defineProperty(navigator, 'maxTouchPoints', { value: maxTouchPoints });
    }
    downloads = new Downloads(fetching);
    interpreter = new Interpreter(downloads, onProgress);
    // Begun here, because the page is busy with its first drawing and would be slow to ask.
    core = install('core');
    return holdForLife(lock);
  },
  numpyDownloaded: () => interpreter.numpyDownloaded(),
  install: (part) => (part === 'core' ? core : install(part)),
  call: (name, args, bytes) => interpreter.call(name, args, bytes),
  store: () => downloads.store(),
  ping() {},
};

expose(api);
