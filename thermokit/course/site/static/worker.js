// @ts-check
// Starts Python, and passes the page's messages to browser/session.py, one at a time.

const PROGRESS_EVERY = 250_000; // bytes
const LARGE_FILES = ["pyodide.asm.wasm", "start.zip", "modules.zst"];

/** @param {string} address */
async function get(address) {
  const name = address.split("/").at(-1);
  const response = await fetch(address).catch(() => {
    throw new Error(`${name} did not arrive. Check the connection, and reload the page.`);
  });
  if (!response.ok) throw new Error(`the server answers ${response.status} for ${name}.`);
  return response;
}

/** Starts all the downloads at once, and reports their progress. @param {string} runtime */
function download(runtime) {
  /** @type {Promise<Record<string, number>>} */
  const listing = get(`${runtime}sizes.json`).then((response) => response.json());
  let received = 0;
  let reported = 0;
  return LARGE_FILES.map(async (name) => {
    const [response, sizes] = await Promise.all([get(runtime + name), listing]);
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
    if (content.byteLength !== sizes[name]) throw new Error(`${name} is damaged.`);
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
  const cache = await caches.open(`thermokit ${new URL("../../", runtime)} first visit`);
  await cache.put(runtime + name, new Response(content));
}

/** An import cannot wait, so this request blocks the worker. @param {string} address */
function getNow(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200) throw new Error(`${address} did not arrive.`);
  return request.response;
}

/** @param {string} runtime @returns {Promise<(message: string) => string>} */
async function startPython(runtime) {
  const [wasm, start, modules] = download(runtime);
  const [pyodide, archive] = await Promise.all([loadCore(runtime, wasm, start), modules]);
  /** @type {(archive: ArrayBuffer, spare: () => ArrayBuffer) => (message: string) => string} */
  const begin = pyodide.runPython(
    "import site_importer\n" +
      "lambda archive, spare: site_importer.start(archive.to_bytes(), lambda: spare().to_bytes()).answer",
  );
  return begin(archive, () => getNow(`${runtime}spare.zst`));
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
    throw new Error("this browser is too old for it, or pyodide.asm.wasm is damaged.");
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
    python ??= startPython(data.runtime);
    postMessage({ ...JSON.parse((await python)(JSON.stringify(data))), page: data.page });
  } catch (error) {
    postMessage({ failure: /** @type {Error} */ (error).message.trim().split("\n").at(-1) });
  }
};
