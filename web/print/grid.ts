/** How large the sheet draws its patterns. It is laid out only while printing, so sizes are estimated. */
import type { Size } from '../drawing/geometry';
import type { PalletDocument } from '../model/documents';

/** The width that both A4 and Letter leave inside their margins, in CSS pixels. */
const PAGE_WIDTH = 690;
const CAPTION = 26;
const RULERS = 34;
/** A deck whose longer side is drawn shorter than this has no room for its labels. */
const SMALLEST_DECK = 150;

export interface Grid {
  columns: number;
  size: Size;
  onePage: boolean;
}

/** The number of columns that draws the patterns largest in the height that the list leaves on the page. */
export function gridFor(patterns: number, { length, width }: PalletDocument, room: number): Grid {
  const grid = (columns: number, tallest: number, onePage: boolean): Grid => {
    const across = Math.floor((PAGE_WIDTH - 12 * (columns - 1)) / columns);
    const height = Math.floor(Math.min(tallest, ((across - RULERS) * width) / length + RULERS));
    return { columns, size: { width: across, height }, onePage };
  };
  const [best] = [1, 2, 3]
    .map((columns) => grid(columns, room / Math.ceil(patterns / columns) - CAPTION, true))
    .sort((one, other) => other.size.height - one.size.height);
  const drawn = (best.size.height - RULERS) * Math.max(1, length / width);
  // Once a second page is needed, there is room to draw them well.
  return drawn >= SMALLEST_DECK ? best : grid(2, 280, false);
}
