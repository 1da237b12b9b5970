"use strict";

// The verdict and the steps. Only showAccepted and showRefused can mark a step as passed.

/**
 * @param {"plain" | "good" | "warn" | "bad"} tone
 * @param {Node} headline
 * @param {...Node} paragraphs
 */
function showVerdict(tone, headline, ...paragraphs) {
  const verdict = byId("verdict");
  verdict.className = `callout verdict ${tone}`;
  verdict.replaceChildren(element("h2", headline), ...paragraphs.map((each) => element("p", each)));
}

/**
 * @param {(step: Step | "signatures") =>
 *   "notRun" | "unfinished" | "passed" | "failed" | "nothing" | "elsewhere"} stateOf
 */
function showSteps(stateOf) {
  for (const badge of byId("steps").querySelectorAll("strong")) {
    const state = stateOf(/** @type {Step} */ (badge.dataset.step));
    badge.dataset.state = state;
    badge.replaceChildren(say(`state.${state}`));
  }
}

/** @param {Refusal} refusal */
function showRefused({ step, entry, field, reason, values }) {
  const where = element("strong");
  if (step === "form" && entry > 0) {
    where.append(say("place.entry", entry), " ");
  }
  if (field !== "") {
    where.append(say("place.field", code(field)), " ");
  }
  const quoted = values.map((each) => (/^[0-9a-f]{64}$/.test(`${each}`) ? code(`${each}`) : each));
  const why = element("span", where, say(`reason.${reason}`, ...quoted));
  if (step === "form") {
    showVerdict("bad", say("malformed"), why, say("malformed.detail"));
    showSteps((each) => (each === step ? "failed" : "notRun"));
    return;
  }
  showVerdict("bad", say("failed", entry), why, say("failed.detail"));
  showSteps((each) => {
    if (each === "form") {
      return "passed";
    }
    if (each === "signatures") {
      return "notRun";
    }
    return each === step ? "failed" : "unfinished";
  });
}

/** @param {Ledger} ledger */
function showAccepted({ sourceLog, findings, pending, exercised }) {
  const signatures = sourceLog.rounds.filter((round) => round.signature).length;
  const link = (/** @type {string} */ id, /** @type {Node} */ text) =>
    Object.assign(element("a", text), { href: `#${id}` });
  const notes = [
    signatures > 0 && link("rounds", say("accepted.compare")),
    findings.length > 0 && link("findings", sayCount("accepted.findings", findings.length)),
    pending && say("accepted.pending", pending.notice.cycle),
  ].filter((note) => note instanceof Node);
  if (signatures > 0) {
    showVerdict("warn", sayCount("unsigned", signatures), say("unsigned.detail"), ...notes);
  } else {
    showVerdict("good", say("accepted"), say("accepted.detail"), ...notes);
  }
  showSteps((step) => {
    if (step === "signatures") {
      return signatures > 0 ? "elsewhere" : "nothing";
    }
    return exercised.has(step) ? "passed" : "nothing";
  });
}
