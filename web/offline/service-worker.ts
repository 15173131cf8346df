/** Keeps the whole site in one cache of our own, and serves it from there. */
import { PrecacheController, PrecacheRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { cacheNameFor, type Request as PageRequest } from './messages';

declare const self: ServiceWorkerGlobalScope;
declare const __PRECACHE__: PrecacheEntry[];

const cacheName = cacheNameFor(self.registration.scope);
const precache = new PrecacheController({ cacheName });
precache.addToCacheList(__PRECACHE__);

registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./] }));

// A tab that was open during an update still runs the old version, and gets that version's files.
registerRoute(
  ({ url }) =>
    ['assets/', 'pyodide/'].some((folder) => url.href.startsWith(self.registration.scope + folder)),
  async ({ request }) => (await caches.match(request, { cacheName })) ?? fetch(request),
);

self.addEventListener('install', (event) => void precache.install(event));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const request = event.data as PageRequest;
  if (request === 'take-over') event.waitUntil(self.skipWaiting());
  if (request === 'tidy') event.waitUntil(dropOldVersions(event));
  if (request === 'verify')
    event.waitUntil(isComplete().then((answer) => event.ports[0].postMessage(answer)));
});

/** Only when the tab that asks, which has just loaded this version, is the only one. */
async function dropOldVersions(event: ExtendableEvent): Promise<void> {
  const tabs = await self.clients.matchAll();
  const { installing, waiting } = self.registration;
  if (tabs.length === 1 && !installing && !waiting) await precache.activate(event);
}

/** The browser, or another page of this host, may have emptied the cache. Refill it if the network allows. */
async function isComplete(): Promise<boolean> {
  try {
    const cache = await caches.open(cacheName);
    const stored = new Set((await cache.keys()).map((request) => request.url));
    for (const [url, key] of precache.getURLsToCacheKeys()) {
      if (stored.has(key)) continue;
      const response = await fetch(url, {
        integrity: precache.getIntegrityForCacheKey(key),
        cache: 'no-cache',
      });
      // Rebuilt, because a page can't be opened from a response that was redirected.
      await cache.put(key, new Response(response.body, response));
    }
    return true;
  } catch {
    return false;
  }
}
