/**
 * One search, driven from the page a short step at a time. Steps of several searches take turns in
 * the worker's message queue, and cancelling needs neither shared memory nor a new worker.
 */
import type { ProblemDocument, ResultDocument, SolveOptions } from '../model/documents';
import type { Connection } from './connection';
import { abortError } from './errors';

export interface SearchControl {
  /** The search was replaced: reject with `AbortError`. */
  signal?: AbortSignal;
  /** Resolve with the best so far, or reject with `AbortError` if there is none. */
  stop?: AbortSignal;
  /** Called with each result, the last included. */
  onResult?: (result: ResultDocument) => void;
}

interface Step {
  result: ResultDocument | null;
  needs_numpy: boolean;
}

let searchCount = 0;

export async function search(
  connection: Connection,
  problem: ProblemDocument,
  options: SolveOptions,
  { signal, stop, onResult }: SearchControl,
): Promise<ResultDocument> {
  const key = ++searchCount;
  const over = new AbortController();
  let started = false;

  const run = async (): Promise<ResultDocument | undefined> => {
    await connection.install('core');
    if (over.signal.aborted) return undefined;
    started = true;
    await connection.call('searches.start', { key, problem: problem ?? null, options: asJson(options) });
    let step: Step = { result: null, needs_numpy: false };
    while (!over.signal.aborted) {
      if (step.result?.stopped) return step.result;
      // Ask for the next step before showing this one, so that Python works while the page draws.
      const next =
        step.needs_numpy && !connection.has('numpy')
          ? connection.install('numpy').then(() => ({ result: null, needs_numpy: false }))
          : connection.call<Step>('searches.step', { key });
      if (step.result) onResult?.(step.result);
      step = await next;
    }
    return undefined;
  };

  try {
    let result = await Promise.race([aborted([signal, stop], over.signal), run()]);
    over.abort();
    if (!result && started && !signal?.aborted) result = await connection.call('searches.cancel', { key });
    if (!result || signal?.aborted) throw abortError();
    onResult?.(result);
    return result;
  } finally {
    over.abort();
    if (started) connection.call('searches.drop', { key }).catch(() => {});
  }
}

/** JSON has no Infinity, and says "no limit" with null. */
function asJson(options: SolveOptions): SolveOptions {
  return options.time_limit === Infinity ? { ...options, time_limit: null } : options;
}

/** Resolves as soon as one of the signals is aborted. */
function aborted(signals: (AbortSignal | undefined)[], until: AbortSignal): Promise<undefined> {
  return new Promise((resolve) => {
    for (const signal of signals) {
      if (signal?.aborted) resolve(undefined);
      signal?.addEventListener('abort', () => resolve(undefined), { signal: until });
    }
  });
}
