/* global importScripts, wasm_bindgen */
importScripts("quetta-solver.js");
// Thrown from a timer, a failure to load reaches the page as an error event.
wasm_bindgen({ module_or_path: "quetta-solver_bg.wasm" }).catch((error) => setTimeout(() => { throw error; }));
