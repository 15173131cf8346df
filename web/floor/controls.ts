/** How the floor view takes the screen, and follows keys and pedals. */
import type { Floor } from './floor';

/** Foot pedals and presenters send any of these. */
const NEXT_KEYS = ['ArrowRight', 'ArrowDown', 'PageDown'];
const BACK_KEYS = ['ArrowLeft', 'ArrowUp', 'PageUp', 'Backspace'];
const PRESS_KEYS = ['Enter', ' '];

export function present(dialog?: Element): void {
  // The element joins the page only after this call.
  queueMicrotask(() => {
    if (!(dialog instanceof HTMLDialogElement) || !dialog.isConnected || dialog.open) return;
    dialog.showModal();
    if (matchMedia('(pointer: coarse)').matches) fill(dialog.firstElementChild);
  });
}

/** Browsers refuse this after a reload, and an iPhone always. The view then still fills the window. */
export function fill(screen: Element | null): void {
  screen?.requestFullscreen?.().catch(() => {});
}

export function onKey(event: KeyboardEvent, floor: Floor): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const onButton = event.target instanceof HTMLButtonElement;
  const next =
    NEXT_KEYS.includes(event.key) || (PRESS_KEYS.includes(event.key) && (!onButton || event.repeat));
  if (!next && !BACK_KEYS.includes(event.key)) return;
  event.preventDefault();
  // A foot left on the pedal must not skip boxes.
  if (!event.repeat) floor.step((progress) => (next ? progress.next() : progress.back()));
}

/** After a tap on any other button, a pedal that sends Enter must still mean "next". */
export function returnFocus(event: MouseEvent): void {
  const dialog = event.currentTarget as HTMLDialogElement;
  const vanishes = (event.target as Element).closest('.again');
  if (dialog.open && (event.detail > 0 || vanishes)) dialog.querySelector<HTMLElement>('.forward')?.focus();
}
