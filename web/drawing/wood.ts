/** The pallet itself, in three dimensions. */
import { svg, type TemplateResult } from 'lit';
import type { PalletDocument } from '../model/documents';
import type { Solid } from '../model/load';
import type { Projection } from './camera';
import { backToFront } from './depth-order';
import { faceColours, path, shapeOf } from './faces';

const WOOD = '#d9bf94';

/** The space that the pallet takes. One whose height is not given is drawn at a usual one. */
export function woodBounds({ length, width, height }: PalletDocument): Solid {
  const dz = height || Math.min(length, width) / 7;
  return { x: 0, y: 0, z: (height ?? 0) - dz, dx: length, dy: width, dz };
}

export function wood(pallet: PalletDocument, view: Projection): TemplateResult {
  const solids = parts(woodBounds(pallet));
  const colours = faceColours(WOOD, view);
  return svg`<g class="wood">${backToFront(solids, view.toViewer).map(({ index }) =>
    shapeOf(solids[index], view).faces.map(
      (face, axis) => svg`<path fill=${colours[axis]} d=${path(face)} />`,
    ),
  )}</g>`;
}

/** Three runners, nine blocks, three boards across them and five along. */
function parts({ z, dx: length, dy: width, dz: height }: Solid): Solid[] {
  const [board, block] = [height * 0.16, Math.min(length, width) * 0.14];
  const spread = (span: number, size: number, count: number): number[] =>
    Array.from({ length: count }, (_, index) => ((span - size) * index) / (count - 1));
  const runners = spread(width, block, 3).flatMap((y) => [
    { x: 0, y, z, dx: length, dy: block, dz: board },
    ...spread(length, block, 3).map((x) => ({
      x,
      y,
      z: z + board,
      dx: block,
      dy: block,
      dz: height - 3 * board,
    })),
  ]);
  const across = spread(length, block, 3).map((x) => ({
    x,
    y: 0,
    z: z + height - 2 * board,
    dx: block,
    dy: width,
    dz: board,
  }));
  const top = { x: 0, z: z + height - board, dx: length, dy: width * 0.17, dz: board };
  return [...runners, ...across, ...spread(width, top.dy, 5).map((y) => ({ ...top, y }))];
}
