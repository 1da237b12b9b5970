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

/** @param {(step: Step) => "notRun" | "unfinished" | "passed" | "failed" | "nothing"} stateOf */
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
    return each === step ? "failed" : "unfinished";
  });
}

/**
 * Names the cadres in which a result that agrees with the rules was still the institution's choice.
 *
 * @param {LedgerState} state
 */
function statedByRegistrar({ cycles }) {
  return ["as-published", "post-based"].flatMap((method) => {
    const cadres = [...cycles.values()].flatMap(({ vacancies, rules }) =>
      [...vacancies.keys()].filter((cadre) => rules.get(cadre)?.method === method),
    );
    return cadres.length > 0 ? [say(`accepted.${method}`, [...new Set(cadres)].join("; "))] : [];
  });
}

/**
 * @param {Ledger} ledger
 * @param {Finding[]} findings
 */
function showAccepted(ledger, findings) {
  const { pending } = ledger.state;
  const link = (/** @type {string} */ id, /** @type {Node} */ text) =>
    Object.assign(element("a", text), { href: `#${id}` });
  const hasDraws = ledger.draws().length > 0;
  const notes = [
    hasDraws && say("accepted.timing"),
    hasDraws && witnessForm() && link("witnesses", say("accepted.witness")),
    ...setAsideWarnings(ledger),
    ...statedByRegistrar(ledger.state),
    findings.length > 0 && link("findings", say("accepted.read")),
    pending && say("accepted.pending", pending.notice.cycle),
  ].filter((note) => note instanceof Node);
  showVerdict("good", say("accepted"), say("accepted.detail"), ...notes);
  showSteps((step) => (ledger.exercised.has(step) ? "passed" : "nothing"));
}
