/** What the page and the service worker agree on. */

/** By folder, so that two copies of the site on one host don't share a cache. */
export function cacheNameFor(scope: string): string {
  return `dplp-${scope}`;
}

/** What a page may ask of the service worker. A page of any older version may ask, so only ever add. */
export type Request =
  /** The user has agreed to the update. */
  | 'take-over'
  /** Delete the files of older versions, if nothing needs them. */
  | 'tidy'
  /** Answer, on the port sent along, whether every file is stored. */
  | 'verify';

/** Why the offline copy is incomplete. The service worker sends this to its tabs. */
export interface CopyFailure {
  cause: 'refused' | 'altered' | 'unreachable' | 'unstored';
  file?: string;
}
