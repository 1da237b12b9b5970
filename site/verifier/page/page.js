"use strict";

// Runs the verifier on this site's history, and then on each file that the reader gives it.

const HISTORY_RUNS = new Runs();

/**
 * @param {Blob} file
 * @param {() => Node | string} name
 * @param {string[]} listedKeys of its witnesses, which are known only for this site's history
 */
async function check(file, name, listedKeys = []) {
  const run = HISTORY_RUNS.begin();
  const bar = byId("progress");
  try {
    showNothingRun(say("running"));
    showSubject(name());
    Object.assign(bar, { value: 0, hidden: false });
    const verdict = await verifyHistory(await bytesOf(file, LIMITS.bytes), (value, max) =>
      run.pause(() => Object.assign(bar, { max, value })),
    );
    run.stopIfSuperseded();
    showSubject(name(), verdict);
    if (verdict.refusal) {
      showRefused(verdict.refusal);
    } else {
      offerWitnessCheck(verdict.contents.entries, verdict.ledger, listedKeys);
      showDetails(verdict.contents, verdict.ledger, verdict.findings);
      showAccepted(verdict.ledger, verdict.findings);
    }
  } catch (error) {
    if (run.isCurrent()) {
      showNothingRun(say("notRun"), say("notRun.error", code(String(error))));
    }
  } finally {
    bar.hidden ||= run.isCurrent();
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

/** @param {FileList | null} files */
function checkFirstOf(files) {
  const file = files?.[0];
  if (file) {
    check(file, () => file.name);
    byId("verdict").focus();
  }
}

function start() {
  const chooser = inputById("file");
  chooser.addEventListener("change", () => checkFirstOf(chooser.files));
  // Otherwise the same file, once edited, could not be chosen again.
  chooser.addEventListener("click", () => (chooser.value = ""));
  // A file that is dropped on the chooser of checkpoints is not a history.
  const checkpoints = document.getElementById("witness-files");
  for (const type of ["dragover", "drop"]) {
    checkpoints?.addEventListener(type, (event) => event.stopPropagation());
  }
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      chooser.value = "";
      checkFirstOf(event.dataTransfer.files);
    }
  });
  check(new Blob([byId("history").textContent]), () => say("subject.own"), siteWitnessKeys());
  // A browser may save the page with a verdict in it. The style sheet hides every verdict until
  // this element is defined, so one is seen only where this script has run to its end.
  customElements.define("history-verifier", class extends HTMLElement {});
}

start();
