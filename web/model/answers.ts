/** What the worker takes and gives beyond the documents: catalogue rows, hints and repacking. */
import type { BoxDocument, PalletDocument, ResultDocument } from './documents';

/** `ti` boxes in the fullest layer, and `hi` layers. With an `error`, every figure is null. */
export interface CatalogueEntry {
  name: string;
  ti: number | null;
  hi: number | null;
  total: number | null;
  coverage: number | null;
  height: number | null;
  weight: number | null;
  optimal: boolean | null;
  error: string | null;
  notes: string[];
  /** No load in flat layers has more boxes. */
  upper_bound: number | null;
  fill: number | null;
  /** Length, width and height, with the pallet. */
  size: [number, number, number | null] | null;
  gross_weight: number | null;
}

export interface CatalogueRow {
  entry: CatalogueEntry;
  result: ResultDocument | null;
}

/** A small change that gains boxes. `result` is the checked answer to the changed problem. */
export interface Hint {
  kind: 'side' | 'turn' | 'overhang' | 'height';
  text: string;
  gain: number;
  changes: { pallet: Partial<PalletDocument>; boxes: Record<string, Partial<BoxDocument>> };
  result: ResultDocument;
}

export interface RepackOptions {
  /** How many boxes are down, counted through the whole shipment in building order. */
  placed: number;
  missing?: Record<string, number>;
  time_limit?: number | null;
}
