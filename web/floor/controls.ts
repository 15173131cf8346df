/** How the floor view takes the screen, and follows keys, pedals and scanners. */
import { soundAlarm } from './alarm';
import type { Floor } from './floor';
import type { Notice } from './notice';
import { namesFor, type Scan } from './scanner';

/** Foot pedals and presenters send any of these. */
const NEXT_KEYS = ['ArrowRight', 'ArrowDown', 'PageDown'];
const BACK_KEYS = ['ArrowLeft', 'ArrowUp', 'PageUp', 'Backspace'];
const PRESS_KEYS = ['Enter', ' '];

export function present(dialog?: Element): void {
  // The element joins the page only after this call.
  queueMicrotask(() => {
    if (!(dialog instanceof HTMLDialogElement) || !dialog.isConnected || dialog.open) return;
    dialog.showModal();
    if (matchMedia('(pointer: coarse)').matches) fill(dialog.querySelector('.screen'));
  });
}

/** Browsers refuse this after a reload, and an iPhone always. The view then still fills the window. */
export function fill(screen: Element | null): void {
  screen?.requestFullscreen?.().catch(() => {});
}

export function onKey(event: KeyboardEvent, floor: Floor): void {
  const shortcut = (event.altKey || event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  const [target] = event.composedPath();
  if (shortcut || floor.panel || target instanceof HTMLSelectElement) return;
  const scan = floor.scanner.take(event);
  if (scan) {
    event.preventDefault();
    if (scan !== true) onScan(scan, floor);
    return;
  }
  const onButton = target instanceof HTMLButtonElement;
  const next =
    NEXT_KEYS.includes(event.key) || (PRESS_KEYS.includes(event.key) && (!onButton || event.repeat));
  if (!next && !BACK_KEYS.includes(event.key)) return;
  event.preventDefault();
  // A foot left on the pedal must not skip boxes.
  if (!event.repeat) floor.step((progress) => (next ? progress.next() : progress.back()));
}

/** The right box is taken as set down. Where a whole layer is one step, any of its boxes is right. */
function onScan(scan: Scan, floor: Floor): void {
  if (!floor.progress) return;
  const { pallets, load, position, box, byLayer } = floor.progress;
  const names = namesFor(
    scan,
    pallets.problem.boxes.map(({ name }) => name),
  );
  const wanted = box && byLayer ? load.layers[position.layer].boxes : [box];
  const right = names.find((name) => wanted.some((placed) => placed?.box === name));
  if (right !== undefined)
    return floor.step((progress) => byLayer || progress.next(), { kind: 'right', box: right });
  const wrong: Notice = { kind: names.length > 0 ? 'wrong' : 'unknown', box: names[0] ?? scan[0] };
  floor.step(() => {}, box ? wrong : { kind: 'palletComplete' });
  soundAlarm();
}

/** After a tap on any other control, a pedal that sends Enter must still mean "next". */
export function returnFocus(event: Event): void {
  const dialog = event.currentTarget as HTMLDialogElement;
  const vanishes = (event.target as Element).closest('.again, .floor-notice');
  const byKeyboard = event instanceof MouseEvent && event.detail === 0;
  if (!byKeyboard || vanishes) focusNext(dialog);
}

export function focusNext(floorDialog: Element | null): void {
  floorDialog?.querySelector<HTMLElement>('.forward')?.focus({ preventScroll: true });
}
