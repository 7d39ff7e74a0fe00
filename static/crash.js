// Says so when the Wasm fails to load or stops. style/notices.css then hides the results, which no longer follow the inputs.

let hasStarted = false;

// The layout needs the first two, and the working needs MathML.
const isOutdated = !(CSS.supports("container-type: inline-size") && CSS.supports("selector(:has(a))") && window.MathMLElement);

// Any exception that passes through Rust leaves its state half changed.
const isFromWasm = (error) => error instanceof WebAssembly.RuntimeError || /wasm-function/.test(error?.stack);

function stop(reason) {
  if (document.documentElement.dataset.stopped) return;
  document.documentElement.dataset.stopped = reason;
  const notice = document.getElementById(`stopped-${reason}`).content.firstElementChild.cloneNode(true);
  notice.addEventListener("click", ({ target }) => {
    // The link itself may be what stops the app.
    if (target.matches("[data-home]")) location.assign(location.pathname);
    else if (target.matches("button")) location.reload();
  });
  document.body.append(notice);
  dispatchEvent(new Event("quetta-stopped"));
}

function onFault(error) {
  if (window.WebAssembly && isFromWasm(error)) stop("running");
  else if (!hasStarted) stop("loading");
}

// The failure of Trunk's inline script to import does not bubble, so it is captured.
addEventListener("error", ({ target, error }) => {
  if (target === window || target.matches("script:not([src])")) onFault(error);
}, true);
addEventListener("unhandledrejection", ({ reason }) => onFault(reason));

addEventListener("TrunkApplicationStarted", () => {
  hasStarted = true;
  // The error was not the app's after all: an extension's, perhaps.
  if (document.documentElement.dataset.stopped === "loading") {
    delete document.documentElement.dataset.stopped;
    document.querySelector(".stopped").remove();
  }
});

if (isOutdated) stop("outdated");
