/** Added to each page by `python build.py dev`. Reloads after a build, and shows why a build has failed. */
/* global document, fetch, location, Navigator, setTimeout */
{
  // An offline copy would hide each change.
  delete Navigator.prototype.serviceWorker;

  const shownBuild = document.currentScript.dataset.builtAt;
  const notice = document.createElement('pre');
  notice.setAttribute('role', 'alert');
  notice.style.cssText =
    'position: fixed; inset: auto 0 0; z-index: 99; max-height: 60vh; margin: 0; padding: 1em;' +
    'overflow: auto; white-space: pre-wrap; background: #600; color: #fff';

  const poll = async () => {
    try {
      const { builtAt, error } = await (await fetch('/dev-state.json')).json();
      if (builtAt !== shownBuild) return location.reload();
      if (notice.textContent !== error) notice.textContent = error;
      if (!error) notice.remove();
      else if (!notice.isConnected) document.body.append(notice);
    } catch {
      // The server is stopped, and may be started again.
    }
    setTimeout(poll, 300);
  };
  poll();
}
