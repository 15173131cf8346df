import { svg, type TemplateResult } from 'lit';
import { encode } from 'uqr';

/** The bytes in the largest QR code. */
const CAPACITY = 2953;
/** Smaller modules than this, in the screen's own pixels, are hard for a camera. The dialog scrolls instead. */
const SMALLEST_MODULE = 3;

export interface QrCode {
  /** Modules along a side, with the quiet zone. */
  size: number;
  /** The dark modules, as an SVG path. */
  path: string;
}

/** Undefined if the text is too long for one. */
export function qrCodeOf(text: string): QrCode | undefined {
  if (text.length > CAPACITY) return undefined;
  const { data, size } = encode(text, { ecc: 'L', border: 4 });
  const path = data
    .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
    .join('');
  return { size, path };
}

/** The side in CSS pixels at which each module is a whole number of the screen's. Uneven ones fail to decode. */
export function qrSide(modules: number, room: { width: number; height: number }, pixelRatio: number): number {
  const fitting = (length: number): number => Math.floor((length * pixelRatio) / modules);
  const module = Math.max(1, Math.min(fitting(room.width), Math.max(fitting(room.height), SMALLEST_MODULE)));
  return (module * modules) / pixelRatio;
}

/** Always black on white, which is what scanners expect. */
export function qrDrawing({ size, path }: QrCode, side: number, label: string): TemplateResult {
  return svg`<svg class="qr" width=${side} height=${side} viewBox="0 0 ${size} ${size}" role="img" aria-label=${label} shape-rendering="crispEdges">
    <rect width=${size} height=${size} fill="#fff" /><path d=${path} fill="#000" />
  </svg>`;
}
