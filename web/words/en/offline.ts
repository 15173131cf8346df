/** Working offline, and updates. */

export const offline = {
  states: {
    preparing: 'Preparing for offline use',
    ready: 'Ready offline',
    insecure: 'Online only: offline use needs an https:// address',
    unsupported: 'Online only: this browser doesn’t let the page keep a copy',
    incomplete: 'Online only: the offline copy could not be saved',
  },
  /** Each but the last is followed by the name of a file. */
  causes: {
    refused: 'The server refused this file:',
    altered: 'This file is altered on the server, or is of another version:',
    unreachable: 'This file could not be fetched:',
    unstored: 'The browser would not store it. Its storage may be full.',
  },
  homeScreen: {
    title: 'Use it offline on this iPad or iPhone',
    steps: {
      install: 'First tap Safari’s Share button, then “Add to Home Screen”.',
      open: 'Open the new icon while online, and wait for “Ready offline” there.',
      movePlans:
        'Saved plans don’t come along. Under Plans, choose “Back up all” here, and “Restore from a file” there.',
    },
    stayOnline: 'Stay online until this says “Ready offline”.',
  },
  retry: 'Try again',
  updateReady: 'A new version is ready.',
  update: 'Update now',
};
