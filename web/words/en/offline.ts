/** Working offline, and updates. */

export const offline = {
  states: {
    preparing: 'Preparing for offline use',
    ready: 'Ready offline',
    insecure: 'Online only: offline use needs an https:// address',
    unsupported: 'Online only: this browser doesn’t let the page keep a copy',
    incomplete: 'Online only: the offline copy could not be saved',
  },
  retry: 'Try again',
  updateReady: 'A new version is ready.',
  update: 'Update now',
};
