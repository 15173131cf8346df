/** The errors that calls to Python reject with. Callers tell them apart by `name`. */
import type { Fault } from '../model/documents';

export class InputError extends Error {
  override name = 'InputError';

  constructor(
    message: string,
    readonly faults: Fault[] = [{ message }],
  ) {
    super(message);
  }
}

export class NoAnswer extends Error {
  override name = 'NoAnswer';

  constructor(
    message: string,
    readonly proven: boolean,
    readonly boxes: string[],
  ) {
    super(message);
  }
}

export type FailureCause =
  'missing' | 'unreachable' | 'stalled' | 'damaged' | 'mistyped' | 'policy' | 'browser' | 'crashed';

export interface Failure {
  cause: FailureCause;
  /** The file or the browser's own words, for whoever hosts the page. */
  detail: string;
}

/** Python could not be loaded, or has died. */
export class LoadError extends Error {
  override name = 'LoadError';

  constructor(
    readonly failure: Failure,
    explanation: string = failure.cause,
  ) {
    super(`${explanation} ${failure.detail}`);
  }
}

export function abortError(): DOMException {
  return new DOMException('The search was cancelled.', 'AbortError');
}

/** Whatever was thrown, as a failure that the page can explain. */
export function asFailure(error: unknown): Failure {
  return error instanceof LoadError ? error.failure : { cause: 'crashed', detail: String(error) };
}
