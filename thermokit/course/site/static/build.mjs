// @ts-check
// Runs browser/building.py in Pyodide under Node. Its arguments are four folders.
import { join } from "node:path";
import { argv } from "node:process";
import { pathToFileURL } from "node:url";

const [core, libraries, job, bytecode] = argv.slice(2);
/** @type {typeof import("pyodide")} */
const { loadPyodide } = await import(pathToFileURL(join(core, "pyodide.mjs")).href);
// Bytecode without the columns of its source is a quarter smaller.
const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
for (const [name, folder] of Object.entries({ libraries, job, bytecode })) {
  pyodide.mountNodeFS(`/${name}`, folder);
}
pyodide.runPython('exec(open("/job/source/thermokit/course/site/browser/building.py").read())');
