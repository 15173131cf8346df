/** How a point of the load becomes a point of the drawing. The projection is parallel, so sizes compare truly. */
import type { Solid } from '../model/load';
import type { Size } from './geometry';

/** In degrees. At a yaw of 0 the viewer stands at the side of greatest y; at a pitch of 90 they look straight down. */
export interface Camera {
  yaw: number;
  pitch: number;
}

export type Point = [x: number, y: number];
export type Vector = [x: number, y: number, z: number];

export interface Projection {
  /** Pixels to a unit of length. */
  scale: number;
  /** The unit vector from the load to the viewer. */
  toViewer: Vector;
  point: (x: number, y: number, z: number) => Point;
}

export const CORNER: Camera = { yaw: 40, pitch: 30 };
export const TOP: Camera = { yaw: 0, pitch: 90 };
const MARGIN = 5;

/** Fits `bounds` into `size`. A steady fit holds for every yaw, so the load keeps its size while it turns. */
export function projection({ yaw, pitch }: Camera, bounds: Solid, size: Size, steady = false): Projection {
  const [[sinYaw, cosYaw], [sinPitch, cosPitch]] = [sinCos(yaw), sinCos(pitch)];
  const { dx, dy, dz } = bounds;
  const span = (alongX: number, alongY: number): number =>
    steady && cosPitch > 0 ? Math.hypot(dx, dy) : Math.abs(dx * alongX) + Math.abs(dy * alongY);
  const scale = Math.min(
    Math.max(1, size.width - 2 * MARGIN) / span(cosYaw, sinYaw),
    Math.max(1, size.height - 2 * MARGIN) / (span(sinYaw, cosYaw) * sinPitch + dz * cosPitch),
  );
  const middle = [bounds.x + dx / 2, bounds.y + dy / 2, bounds.z + dz / 2];
  return {
    scale,
    toViewer: [sinYaw * cosPitch, cosYaw * cosPitch, sinPitch],
    point(x, y, z) {
      const [along, across, up] = [x - middle[0], y - middle[1], z - middle[2]];
      return [
        size.width / 2 + (along * cosYaw - across * sinYaw) * scale,
        size.height / 2 + ((along * sinYaw + across * cosYaw) * sinPitch - up * cosPitch) * scale,
      ];
    },
  };
}

/** Exact at right angles, where a face must vanish and not be left as a sliver. */
function sinCos(degrees: number): [number, number] {
  const radians = (degrees * Math.PI) / 180;
  const exact = (value: number): number => (Math.abs(value) < 1e-9 ? 0 : value);
  return [exact(Math.sin(radians)), exact(Math.cos(radians))];
}
