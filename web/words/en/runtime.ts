/** Loading Python, and its failures. */

export const runtime = {
  steps: {
    download: 'Downloading the solver',
    python: 'Starting the solver',
    numpy: 'Starting the full search',
  },
  slow: {
    network: 'Still loading. This may be a slow connection.',
    processor: 'Everything is downloaded. The solver is still starting, which takes a while on this device.',
  },
  failed: 'The solver is not running.',
  kept: 'What you entered is kept.',
  partsMissing:
    'Part of this page could not be loaded, so some buttons do nothing. Check the connection, and reload.',
  retry: 'Try again',
  causes: {
    missing: 'One of its files is missing from the server. If the site was just updated, reload the page.',
    unreachable:
      'One of its files could not be fetched. Check the connection. A file from another site needs CORS headers.',
    stalled: 'Its download has stopped: nothing has arrived for two minutes. Check the connection.',
    damaged: 'One of its files arrived cut off or damaged.',
    mistyped:
      'The server sent one of its files with the wrong type. It must send the file itself, and .js as text/javascript.',
    policy:
      'The content security policy of this site blocks it. The site’s owner must allow what is named below.',
    browser: 'This browser is too old for it. It needs Chrome 112, Firefox 114, Safari 16.4 or later.',
    crashed: 'It stopped unexpectedly, perhaps for lack of memory.',
  },
};
