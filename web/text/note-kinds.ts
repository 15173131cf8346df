import { saidOf } from '../model/said';

/** Notes that only list boxes which the page lists itself, with their colours. */
const RESTATED = ['solving.left_over', 'packing.left_behind', 'packing.missing'];

export function isWarning(note: string): boolean {
  return saidOf(note).key?.startsWith('warning.') ?? false;
}

export function isRestated(note: string): boolean {
  return RESTATED.includes(saidOf(note).key ?? '');
}
