// @ts-check
// Keeps the whole site, in one language, for use without a network. The export writes its list of files in here.

/** Each file's digest, by its path from the top of the site. @type {{version: string, top: string, files: Record<string, string>}} */
const SITE = { version: "", top: "", files: {} };
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const TOP = new URL(SITE.top, scope).href;
// One host can serve several courses and languages, and they share its caches.
const FAMILY = `thermokit ${scope} `;
const CACHE = FAMILY + SITE.version;
/** Milliseconds after which a kept page is shown, if the network has not answered. */
const PATIENCE = 3000;
const AT_ONCE = 4;

/** @param {string} path */
const addressOf = (path) => TOP + path.split("/").map(encodeURIComponent).join("/");
/** These folders are named after their content. @param {string} path */
const neverChanges = (path) => /(^|\/)(assets|python)\//.test(path);

/** The key depends on the content, so a newer export reuses unchanged files. @param {string} path */
const keyOf = (path) => addressOf(path) + (neverChanges(path) ? "" : `?${SITE.files[path]}`);

async function keepAll() {
  const cache = await caches.open(CACHE);
  const paths = Object.keys(SITE.files);
  const keepNext = async () => {
    for (let path = paths.pop(); path; path = paths.pop()) {
      const response =
        (await caches.match(keyOf(path))) ??
        (await fetch(addressOf(path), { cache: neverChanges(path) ? "force-cache" : "no-cache" }));
      if (!response.ok) throw new Error(`The server answers ${response.status} for ${path}.`);
      // A browser refuses a page that a host has redirected, as from a.html to a, unless copied.
      await cache.put(keyOf(path), new Response(response.body, response));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, keepNext));
  await worker.skipWaiting();
}

async function dropOlder() {
  const older = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** Pages come from the network if it answers, so a newer export shows at once.
 * @param {Request} request @param {string} path */
async function answer(request, path) {
  const kept = await caches.match(keyOf(path), { cacheName: CACHE });
  if (!kept) return fetch(request);
  if (neverChanges(path)) return kept;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(() => resolve(kept), PATIENCE));
  const fresh = fetch(request, { cache: "no-cache" }).then(
    (response) => (response.status >= 500 ? kept : response),
    () => kept,
  );
  return Promise.race([fresh, late]);
}

worker.addEventListener("install", (event) => event.waitUntil(keepAll()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlder()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(TOP)) return;
  const name = decodeURIComponent(request.url.slice(TOP.length).split(/[?#]/)[0]).replace(/(^|\/)$/, "$1index.html");
  const path = [name, `${name}.html`].find((known) => Object.hasOwn(SITE.files, known));
  if (path) event.respondWith(answer(request, path));
});
