/** A barcode scanner is a keyboard that types a box's name and then Enter, or Tab. So does a pedal, less the name. */

/** Letters older than this were stray presses, and are no part of a scan. */
const PAUSE_MS = 3000;
/** Scanners that end with both CR and LF send a second key within this time, which no foot could. */
const ECHO_MS = 50;
const ENDINGS = ['Enter', 'Tab'];

export type Key = Pick<KeyboardEvent, 'key' | 'code' | 'timeStamp'>;

/** What was scanned: as the keyboard's layout spells it, and as an English one would. */
export type Scan = [typed: string, inEnglish: string];

export class Scanner {
  private keys: Key[] = [];
  private ended = -Infinity;

  /** Gives a finished scan, or else whether the key belongs to one. */
  take(pressed: Key): Scan | boolean {
    const { key, code, timeStamp } = pressed;
    if (timeStamp - (this.keys.at(-1)?.timeStamp ?? timeStamp) > PAUSE_MS) this.keys = [];
    const begun = this.keys.length > 0;
    if (Array.from(key).length === 1 && (begun || key !== ' ')) {
      this.keys.push({ key, code, timeStamp });
      return true;
    }
    if (!begun) return ['Enter', 'ArrowDown'].includes(key) && timeStamp - this.ended < ECHO_MS;
    if (key === 'Backspace') return Boolean(this.keys.pop());
    if (!ENDINGS.includes(key)) return false;
    const scan: Scan = [this.keys.map((each) => each.key).join(''), this.keys.map(inEnglish).join('')];
    [this.keys, this.ended] = [[], timeStamp];
    return scan;
  }
}

/** Scanners press the keys of an English keyboard, whatever layout the tablet is set to. */
function inEnglish({ key, code }: Key): string {
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? (code === 'Minus' ? '-' : key);
}

/** The names that a scan may mean. An exact one leaves no doubt. */
export function namesFor(scan: Scan, names: string[]): string[] {
  if (names.includes(scan[0])) return [scan[0]];
  // Caps Lock changes the case, and one product number is written with more or fewer leading zeros.
  const plain = (text: string): string =>
    text
      .trim()
      .toLowerCase()
      .replace(/^0+(?=\d+$)/, '');
  const [asTyped, asEnglish] = scan.map((text) => names.filter((name) => plain(name) === plain(text)));
  return asTyped.length > 0 ? asTyped : asEnglish;
}
