import { nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { ProblemDocument } from '../model/documents';
import { distinctLayers, type Layer, type Load, type PlacedBox } from '../model/load';
import { backToFront } from './depth-order';
import { bounds, exposedSides } from './exposure';
import { extentOf, short, type Rectangle } from './geometry';
import { colourOf, shade, typeIndex } from './palette';

interface Solid extends Rectangle {
  z: number;
  dz: number;
}

type Faces = [left: string, right: string, top: string];

const LIGHT = [0.86, 0.72, 1];
const COS_30 = Math.sqrt(3) / 2;
const SIDE = 400;
/** Past so many boxes in a layer or in the load, faces are merged and hidden ones are left out. */
const DETAILED = { layer: 200, load: 1200 };
const MOST_SIDES = 12_000;

/** The whole load on its pallet, isometric. `marked` is a layer to outline, in a drawing laid over it. */
export function stackDrawing(
  problem: ProblemDocument,
  load: Load,
  description: string,
  marked?: number,
): TemplateResult {
  const { length, width } = problem.pallet;
  const deckHeight = problem.pallet.height || Math.min(length, width) / 7;
  const { layers } = load;
  const deckTop = layers[0].z;
  const extent = extentOf({
    length,
    width,
    placements: distinctLayers(load).flatMap((layer) => layer.boxes),
  });
  const tall = Math.max(...layers.map(({ z, dz }) => z + dz)) - deckTop;

  const across = (extent.dx + extent.dy) * COS_30;
  const down = (extent.dx + extent.dy) / 2 + tall + deckHeight;
  const scale = SIDE / Math.max(across, down);
  const point = (x: number, y: number, z: number): string =>
    `${short((x - y) * COS_30 * scale)} ${short(((x + y) / 2 - z + deckTop) * scale)}`;
  const faces = ({ x, y, z, dx, dy, dz }: Solid): Faces => {
    const [x2, y2, z2] = [x + dx, y + dy, z + dz];
    return [
      `M${point(x, y2, z)} ${point(x2, y2, z)} ${point(x2, y2, z2)} ${point(x, y2, z2)}z`,
      `M${point(x2, y2, z)} ${point(x2, y, z)} ${point(x2, y, z2)} ${point(x2, y2, z2)}z`,
      `M${point(x, y, z2)} ${point(x2, y, z2)} ${point(x2, y2, z2)} ${point(x, y2, z2)}z`,
    ];
  };

  const viewBox = [
    (extent.x - extent.y - extent.dy) * COS_30,
    (extent.x + extent.y) / 2 - tall,
    across,
    down,
  ].map((value, index) => short(value * scale + (index < 2 ? -4 : 8)));
  const layer = layers.length > 1 && marked !== undefined ? layers[marked] : undefined;
  const mark = layer && svg`<path class="marked" d=${band(layer, point)} />`;
  return svg`<svg class="stack" viewBox=${viewBox.join(' ')} role="img" aria-label=${description}>
    ${guard([problem, load], () => [
      palletParts(length, width, deckHeight).map((part) =>
        solid(faces({ ...part, z: part.z + deckTop }), '#d9bf94'),
      ),
      boxFaces(problem, load, faces),
    ])}
  </svg>
  ${mark ? svg`<svg viewBox=${viewBox.join(' ')} aria-hidden="true">${mark}</svg>` : nothing}`;
}

/** Three runners, nine blocks and five boards, back to front. */
function palletParts(length: number, width: number, height: number): Solid[] {
  const [board, block] = [height * 0.17, Math.min(length, width) * 0.14];
  const spread = (span: number, size: number, count: number): number[] =>
    Array.from({ length: count }, (_, index) => ((span - size) * index) / (count - 1));
  const runners = spread(width, block, 3).flatMap((y) => [
    { x: 0, y, z: -height, dx: length, dy: block, dz: board },
    ...spread(length, block, 3).map((x) => ({
      x,
      y,
      z: board - height,
      dx: block,
      dy: block,
      dz: height - 2 * board,
    })),
  ]);
  const boards = spread(width, width * 0.17, 5).map((y) => ({
    x: 0,
    y,
    z: -board,
    dx: length,
    dy: width * 0.17,
    dz: board,
  }));
  return [...runners, ...boards];
}

function solid(faces: Faces, colour: string): TemplateResult[] {
  return faces.map((face, side) => svg`<path class="face" fill=${shade(colour, LIGHT[side])} d=${face} />`);
}

function boxFaces(problem: ProblemDocument, load: Load, faces: (solid: Solid) => Faces): unknown {
  const { layers } = load;
  const indexOf = typeIndex(problem);
  const drawn = (box: PlacedBox): [Faces, string] => [faces(box), colourOf(indexOf(box.box))];
  if (load.count <= DETAILED.load && layers.every(({ count }) => count <= DETAILED.layer)) {
    return layers.map(({ boxes }) => backToFront(boxes).map((box) => solid(...drawn(box))));
  }
  const patterns = new Map(
    distinctLayers(load).map(({ pattern, boxes }) => [pattern, { boxes, exposed: exposedSides(boxes) }]),
  );
  return layers.map(({ pattern, z, dz }, layer) => {
    const { boxes, exposed } = patterns.get(pattern)!;
    const merged = (shown: PlacedBox[], side: number): TemplateResult[] =>
      mergedFaces(
        shown.map((box) => drawn({ ...box, z })),
        side,
      );
    // Tops go last, where they hide the sides of holes.
    if (layer >= layers.length - 2) return svg`<g class="dense">${[...exposed, boxes].map(merged)}</g>`;
    const slab = solid(faces({ ...bounds(boxes), z, dz }), colourOf(indexOf(boxes[0].box)));
    const tooFine = (exposed[0].length + exposed[1].length) * layers.length > MOST_SIDES;
    return svg`<g class="dense">${slab}${tooFine ? nothing : exposed.map(merged)}</g>`;
  });
}

/** One side of many boxes, as one path for each colour. */
function mergedFaces(boxes: [Faces, string][], side: number): TemplateResult[] {
  const paths = new Map<string, string>();
  for (const [faces, colour] of boxes) paths.set(colour, (paths.get(colour) ?? '') + faces[side]);
  return [...paths].map(
    ([colour, path]) => svg`<path class="face" fill=${shade(colour, LIGHT[side])} d=${path} />`,
  );
}

/** The outline of a layer's two visible sides. */
function band({ boxes, z, dz }: Layer, point: (x: number, y: number, z: number) => string): string {
  const { x, y, dx, dy } = bounds(boxes);
  const edge = (height: number): string[] => [
    point(x, y + dy, height),
    point(x + dx, y + dy, height),
    point(x + dx, y, height),
  ];
  return `M${[...edge(z), ...edge(z + dz).reverse()].join(' ')}z`;
}
