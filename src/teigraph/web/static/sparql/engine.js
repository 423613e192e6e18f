// Runs queries in a worker, and keeps the line that templates/static/engine.html begins up to date.
const status = document.querySelector("#engine [role=status]");
const stopButton = document.querySelector("#engine button");
const notice = status.textContent;
let worker, running;
let hasGraph = false;

function end(outcome, value) {
  const ended = running;
  running = null;
  stopButton.hidden = true;
  status.textContent = hasGraph ? "The graph is loaded. Queries run in your browser." : notice;
  ended?.[outcome](value);
}

/** A query cannot be interrupted, so the worker goes, and the graph with it. */
function dismiss(error) {
  worker?.terminate();
  [worker, hasGraph] = [null, false];
  end("reject", error);
}

export function stop() {
  if (running) dismiss(new DOMException("The query was stopped.", "AbortError"));
}

function hear({ data }) {
  if (data.status) {
    status.textContent = data.status;
  } else if (data.result) {
    hasGraph = true;
    end("resolve", data.result);
  } else if (data.isFatal) {
    dismiss(new Error(data.error));
  } else {
    end("reject", new Error(data.error));
  }
}

/** Gives {type, body}. A new query stops the one that is running. */
export function run(query) {
  stop();
  if (!worker) {
    worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = hear;
    worker.onerror = () =>
      dismiss(new Error("The query engine could not be started. Reload the page, or try a newer browser."));
  }
  stopButton.hidden = false;
  worker.postMessage(query);
  return new Promise((resolve, reject) => (running = { resolve, reject }));
}

stopButton.addEventListener("click", stop);
