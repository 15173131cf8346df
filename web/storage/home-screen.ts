/**
 * On an iPad or iPhone, a site on the Home Screen has storage of its own, with nothing of Safari's in it.
 * This says which of the two the page is in, and is undefined on any other device.
 */
export function iosStorage(): 'safari' | 'home-screen' | undefined {
  const { standalone, maxTouchPoints } = navigator as Navigator & { standalone?: boolean };
  // Safari on a Mac has `standalone` too, but no touch screen.
  if (standalone === undefined || maxTouchPoints === 0) return undefined;
  return standalone ? 'home-screen' : 'safari';
}
