/** What crosses between the page and the worker. */
import type { Fault } from '../model/documents';
import type { Said } from '../model/said';
import type { Failure } from './errors';

/** Each part is installed once, the later two on top of `core`. */
export type Part = 'core' | 'numpy' | 'readers';

export interface Fetching {
  /** Bypass the HTTP cache, which may hold the damaged file that made the last attempt fail. */
  refetch: boolean;
  cacheName?: string;
}

export interface Settings extends Fetching {
  maxTouchPoints: number;
  /** A Web Lock that the worker holds for life, so that the page learns of its death. */
  lock: string;
}

export interface WorkerApi {
  /** Begins to install `core`. Resolves to whether the worker holds its lock. */
  open(settings: Settings, onProgress: (fraction: number) => void): Promise<boolean>;
  /** Resolves when the download of NumPy has ended, well or badly. */
  numpyDownloaded(): Promise<void>;
  install(part: Part): Promise<Failure | null>;
  /** Takes the arguments as JSON and gives a `Reply` as JSON. */
  call(name: string, args: string, bytes?: Uint8Array): string;
  /** Stores the files downloaded so far, if the settings name a cache. */
  store(): Promise<void>;
  ping(): void;
}

/** `said` has each message that the reply holds, under its English. */
export type Reply<T> = Outcome<T> & { said?: Record<string, Said> };

type Outcome<T> =
  | { value: T }
  | { error: 'InputError'; message: string; faults: Fault[] }
  | { error: 'NoAnswer'; message: string; proven: boolean; boxes: string[] }
  | { error: 'Error'; message: string };

export interface RuntimeFile {
  /** From the site's root. */
  path: string;
  size: number;
  sha256: string;
}

export interface RuntimeFiles {
  loader: RuntimeFile;
  glue: RuntimeFile;
  wasm: RuntimeFile;
  stdlib: RuntimeFile;
  micropip: RuntimeFile;
  dplp: RuntimeFile;
  numpy: RuntimeFile;
  readers: RuntimeFile[];
  /** Pyodide's lock file, without its packages. */
  lock: string;
}

export type RuntimeStatus =
  | { state: 'idle' }
  | {
      state: 'loading';
      step: 'download' | 'python' | 'numpy';
      fraction: number;
      waitsFor: 'network' | 'processor';
    }
  | { state: 'ready' }
  | ({ state: 'failed' } & Failure);
