/** The page's door to Python: one worker, shared by every element, started when first needed. */
import type { ProblemDocument, ResultDocument, SolveOptions } from '../model/documents';
import { Connection } from './connection';
import type { RuntimeStatus } from './protocol';
import { search, type SearchControl } from './search';

export { InputError, LoadError, NoAnswer } from './errors';
export type { SearchControl };

class Python {
  status: RuntimeStatus = { state: 'idle' };
  /** If set before the start, the files that Python loads from are stored in this cache. */
  cacheName?: string;
  private connection?: Connection;
  private readonly listeners = new Set<(status: RuntimeStatus) => void>();

  /** Calls the listener at each change of `status`, until the returned function is called. */
  subscribe(listener: (status: RuntimeStatus) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  start(): void {
    this.connect();
  }

  /** Begins again with a new worker, unless Python is up. After a failure, calls reject until this. */
  retry(): void {
    if (this.status.state === 'ready') return;
    this.connection?.fail({ cause: 'stalled', detail: '' });
    this.connection = undefined;
    this.connect(true);
  }

  search(
    problem: ProblemDocument,
    options: SolveOptions = {},
    control: SearchControl = {},
  ): Promise<ResultDocument> {
    return search(this.connect(), problem, options, control);
  }

  /** Runs `dplp.browser.<name>(**args)`. The bytes arrive as the keyword `data`. */
  async call<T>(
    name: string,
    args: object,
    extra: { bytes?: Uint8Array; needs?: 'readers' } = {},
  ): Promise<T> {
    const connection = this.connect();
    if (extra.needs) await connection.install(extra.needs);
    return connection.call<T>(name, args, extra.bytes);
  }

  private connect(refetch = false): Connection {
    this.connection ??= new Connection({ refetch, cacheName: this.cacheName }, (status) => {
      this.status = status;
      for (const listener of [...this.listeners]) listener(status);
    });
    return this.connection;
  }
}

export const python = new Python();
