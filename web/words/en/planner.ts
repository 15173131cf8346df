/** The toolbar, the search and its input. */
import { plural } from './grammar';

export const toolbar = {
  new: 'New',
  plans: 'Plans',
  plansTip: 'Save this plan, or open another',
  share: 'Share',
  export: 'Export',
  print: 'Print',
  floor: 'Floor view',
  preparing: 'Preparing the file…',
  exportFailed: (cause: string) => `The file could not be made. ${cause}`,
};

export const search = {
  solving: 'Solving…',
  stale: 'Out of date',
  stop: 'Stop',
  longer: 'Search longer',
  again: 'Solve again',
  solve: 'Solve',
  stoppedEarly: 'Stopped before a layout was found.',
  noBoxes: 'Type a box’s length and width, or import a list, and the pallet appears here.',
  moreFaults: (count: number) => `And ${plural(count, 'more problem')}.`,
};

export const source = {
  notJson: (cause: string) => `The problem is not valid JSON: ${cause}`,
  unreachable: (address: string, cause: string) =>
    `The problem could not be fetched from ${address}: ${cause}`,
};
