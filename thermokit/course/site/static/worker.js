// @ts-check
// Starts Python, and passes the page's messages to browser/session.py, one at a time.

const PROGRESS_EVERY = 250_000; // bytes
const LARGE_FILES = ["pyodide.asm.wasm", "start.zip", "modules.zst"];

/** @param {string} address */
async function get(address) {
  const file = `${address.split("/").at(-1)}`;
  const response = await fetch(address).catch(() => {
    throw new Error(tr("{file} did not arrive. Check the connection, and reload the page.", { file }));
  });
  if (!response.ok) throw new Error(tr("the server answers {status} for {file}.", { status: response.status, file }));
  return response;
}

/** Starts all the downloads at once, and reports their progress. @param {string} runtime */
function download(runtime) {
  /** @type {Promise<Record<string, number>>} */
  const listing = get(`${runtime}sizes.json`).then((response) => response.json());
  let received = 0;
  let reported = 0;
  return LARGE_FILES.map(async (name) => {
    // Another language of the site may have kept it.
    const kept = await self.caches?.match(runtime + name).catch(() => {});
    const [response, sizes] = await Promise.all([kept ?? get(runtime + name), listing]);
    const total = LARGE_FILES.reduce((sum, file) => sum + sizes[file], 0);
    const counter = new TransformStream({
      transform(chunk, stream) {
        stream.enqueue(chunk);
        received += chunk.length;
        if (received - reported < PROGRESS_EVERY && received < total) return;
        reported = received;
        postMessage({ progress: received / total });
      },
    });
    const content = await new Response(response.body?.pipeThrough(counter)).arrayBuffer();
    if (content.byteLength !== sizes[name]) throw new Error(tr("{file} is damaged.", { file: name }));
    await keep(runtime, name, content).catch(() => {}); // storage may be switched off or full
    return content;
  });
}

/**
 * Leaves a large file for service-worker.js, since a browser's own cache may refuse its size.
 * @param {string} runtime @param {string} name @param {ArrayBuffer} content
 */
async function keep(runtime, name, content) {
  if (await caches.match(runtime + name)) return;
  const cache = await caches.open(`thermokit ${new URL("../../", location.href)} first visit`);
  await cache.put(runtime + name, new Response(content));
}

/** An import cannot wait, so this request blocks the worker. @param {string} address */
function getNow(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200) throw new Error(tr("{file} did not arrive.", { file: address }));
  return request.response;
}

/** @param {string} runtime @param {string} language @returns {Promise<(message: string) => string>} */
async function startPython(runtime, language) {
  const [wasm, start, modules] = download(runtime);
  const [pyodide, archive, catalogues] = await Promise.all([
    loadCore(runtime, wasm, start),
    modules,
    get(new URL("catalogues.zip", location.href).href).then((response) => response.arrayBuffer()),
  ]);
  const begin = pyodide.runPython(
    "import site_importer\n" +
      "lambda archive, spare, language, catalogues: site_importer.start(" +
      "archive.to_bytes(), lambda: spare().to_bytes(), language, catalogues.to_bytes()).answer",
  );
  return begin(archive, () => getNow(`${runtime}spare.zst`), language, catalogues);
}

/** @param {string} runtime @param {Promise<ArrayBuffer>} wasm @param {Promise<ArrayBuffer>} start */
async function loadCore(runtime, wasm, start) {
  /** @type {[typeof import("pyodide"), {default: any}, string, ArrayBuffer, ArrayBuffer]} */
  const [{ loadPyodide }, core, lockFileContents, binary, library] = await Promise.all([
    import(`${runtime}pyodide.js`),
    import(`${runtime}pyodide.asm.js`),
    get(`${runtime}pyodide-lock.json`).then((response) => response.text()),
    wasm,
    start,
  ]);
  // Pyodide would fetch these two itself, with no progress, and would wait for ever if one failed.
  const headers = { "Content-Type": "application/wasm" };
  self.fetch = async (address) =>
    `${address}`.endsWith(".wasm") ? new Response(binary, { headers }) : new Response(library);
  if (!WebAssembly.validate(binary)) {
    throw new Error(tr("this browser is too old for it, or pyodide.asm.wasm is damaged."));
  }
  return loadPyodide({
    indexURL: runtime,
    createPyodideModule: core.default,
    lockFileContents,
    packageBaseUrl: runtime,
    env: { PYTHONHASHSEED: "0" },
    stdout: () => {},
  });
}

/** @type {Promise<(message: string) => string>} */
let python;

self.onmessage = async ({ data }) => {
  try {
    python ??= startPython(data.runtime, data.language);
    postMessage({ ...JSON.parse((await python)(JSON.stringify(data))), page: data.page });
  } catch (error) {
    postMessage({ failure: /** @type {Error} */ (error).message.trim().split("\n").at(-1) });
  }
};
