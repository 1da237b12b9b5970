"use strict";

// Runs the verifier on this site's history, and then on each file that the reader gives it.

const MILLISECONDS_BETWEEN_PAINTS = 40;

let latestRun = 0;

/**
 * @param {Blob} file
 * @param {() => Node | string} name
 */
async function check(file, name) {
  const run = ++latestRun;
  const bar = /** @type {HTMLProgressElement} */ (byId("progress"));
  const stopIfSuperseded = () => {
    if (run !== latestRun) {
      throw new Error("another file was given");
    }
  };
  let painted = performance.now();
  /** @type {Parameters<typeof verifyHistory>[1]} */
  const progress = async (entry, entries) => {
    if (performance.now() - painted > MILLISECONDS_BETWEEN_PAINTS) {
      stopIfSuperseded();
      Object.assign(bar, { max: entries, value: entry });
      await nextTask();
      painted = performance.now();
    }
  };

  try {
    showNothingRun(say("running"));
    showSubject(name());
    if (!globalThis.crypto?.subtle) {
      showNothingRun(say("notRun"), say("notRun.crypto"));
      return;
    }
    Object.assign(bar, { value: 0, hidden: false });
    // One byte past the limit is enough for the file to be refused.
    const bytes = new Uint8Array(await file.slice(0, LIMITS.bytes + 1).arrayBuffer());
    const verdict = await verifyHistory(bytes, progress);
    stopIfSuperseded();
    showSubject(name(), verdict);
    if (verdict.refusal) {
      showRefused(verdict.refusal);
    } else {
      showDetails(verdict.contents, verdict.ledger);
      showAccepted(verdict.ledger);
    }
  } catch (error) {
    if (run === latestRun) {
      showNothingRun(say("notRun"), say("notRun.error", code(String(error))));
    }
  } finally {
    bar.hidden ||= run === latestRun;
  }
}

/**
 * @param {Node} headline
 * @param {Node} [cause] none while the run is under way
 */
function showNothingRun(headline, cause) {
  byId("details").hidden = true;
  showSteps(() => "notRun");
  showVerdict(cause ? "warn" : "plain", headline, ...(cause ? [cause] : []));
}

/** Unlike a timer, a message is not slowed down in a tab that is out of sight. */
function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/** @param {FileList | null} files */
function checkFirstOf(files) {
  const file = files?.[0];
  if (file) {
    check(file, () => file.name);
    byId("verdict").focus();
  }
}

function start() {
  const chooser = /** @type {HTMLInputElement} */ (byId("file"));
  chooser.addEventListener("change", () => checkFirstOf(chooser.files));
  // Otherwise the same file, once edited, could not be chosen again.
  chooser.addEventListener("click", () => (chooser.value = ""));
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      chooser.value = "";
      checkFirstOf(event.dataTransfer.files);
    }
  });
  check(new Blob([byId("history").textContent]), () => say("subject.own"));
  // A browser may save the page with a verdict in it. The style sheet hides every verdict until
  // this element is defined, so one is seen only where this script has run to its end.
  customElements.define("history-verifier", class extends HTMLElement {});
}

start();
