/** Written into the HTML for a browser that runs no script, and so can choose no language. */
export const notStarted =
  'The pallet planner is loading. If this text stays, its script could not run: it needs JavaScript, a web ' +
  'server (not a file:// address) that sends .js files as text/javascript, and Chrome 112, Firefox 114, ' +
  'Safari 16.4 or later.';
