/** How buttons, keys and a dragging pointer move the camera. */
import { CORNER, TOP, type Camera } from './camera';

const LOWEST_PITCH = 5;
const KEY_PITCH = 15;
const DEGREES_A_PIXEL = 0.5;
/** A pointer that moves less than so many pixels has tapped. */
const TAP = 5;

/** The next corner to one side. From the top, the next quarter turn. */
export function toNextCorner({ yaw, pitch }: Camera, direction: 1 | -1): Camera {
  const home = pitch === TOP.pitch ? TOP : CORNER;
  const quarters = (yaw - home.yaw) / 90;
  const next = direction > 0 ? Math.floor(quarters) + 1 : Math.ceil(quarters) - 1;
  return { yaw: home.yaw + 90 * next, pitch: home.pitch };
}

/** To the top, or from there back to the nearest corner. */
export function toOrFromTop({ yaw, pitch }: Camera): Camera {
  const [from, to] = pitch === TOP.pitch ? [TOP, CORNER] : [CORNER, TOP];
  return { yaw: to.yaw + 90 * Math.round((yaw - from.yaw) / 90), pitch: to.pitch };
}

export function afterKey(camera: Camera, key: string): Camera | undefined {
  if (key === 'ArrowLeft' || key === 'ArrowRight') return toNextCorner(camera, key === 'ArrowLeft' ? 1 : -1);
  if (key === 'Home') return CORNER;
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return undefined;
  return tilted(camera, key === 'ArrowUp' ? KEY_PITCH : -KEY_PITCH);
}

/** The near side of the load follows the pointer. */
export class Drag {
  moved = false;

  constructor(
    readonly start: PointerEvent,
    private readonly from: Camera,
  ) {}

  follow({ clientX, clientY, pointerType }: PointerEvent): Camera {
    const [right, down] = [clientX - this.start.clientX, clientY - this.start.clientY];
    this.moved ||= Math.hypot(right, down) > TAP;
    if (!this.moved) return this.from;
    // A finger that moves up or down scrolls the page.
    const { pitch } = tilted(this.from, pointerType === 'touch' ? 0 : down * DEGREES_A_PIXEL);
    return { yaw: this.from.yaw - right * DEGREES_A_PIXEL, pitch };
  }
}

function tilted({ yaw, pitch }: Camera, degrees: number): Camera {
  return { yaw, pitch: Math.min(TOP.pitch, Math.max(LOWEST_PITCH, pitch + degrees)) };
}
