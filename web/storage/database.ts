import { createStore, type UseStore } from 'idb-keyval';
import { words, type Phrase } from '../words';
import { Unreadable } from './formats';

/** Opens when first used. Asking for it may throw at once where storage is blocked, so ask inside a promise. */
function store(name: string): UseStore {
  let opened: UseStore | undefined;
  return async (mode, use) => (opened ??= createStore(name, 'records'))(mode, use);
}

export const planStore = store('dplp-plans');
export const stateStore = store('dplp-state');

/** Why something could not be stored or read back. */
export function storageTrouble(error: unknown): Phrase {
  if (error instanceof Unreadable) return error.reason;
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  return () => (full ? words.plans.full : words.plans.blocked);
}
