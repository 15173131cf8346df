/**
 * node run.js ARCHIVES BYTECODE [STDLIB]
 *
 * Runs repack.py on the archives in a folder. This happens inside Pyodide, because bytecode must come from
 * the same Python that will load it. The folder BYTECODE keeps compiled modules from one build to the next.
 * STDLIB is a precompiled standard library, with which Pyodide starts sooner.
 */
import { argv } from 'node:process';
import { setFlagsFromString } from 'node:v8';
import { loadPyodide } from 'pyodide';

const [archives, bytecode, stdLibURL] = argv.slice(2);
// With the libraries done, the run is so short that optimising the WebAssembly costs more than it saves.
if (stdLibURL) setFlagsFromString('--liftoff-only');

const env = {
  PYTHONHASHSEED: '0',
  PYTHONNODEBUGRANGES: '1',
  PYTHONDONTWRITEBYTECODE: '1',
  PYTHONPATH: '/steps',
};
const pyodide = await loadPyodide({ stdLibURL, env });
pyodide.mountNodeFS('/steps/precompile', import.meta.dirname);
pyodide.mountNodeFS('/archives', archives);
pyodide.mountNodeFS('/bytecode', bytecode);
pyodide.pyimport('importlib').invalidate_caches();
pyodide.pyimport('precompile.repack').repack_all('/archives', '/bytecode');
