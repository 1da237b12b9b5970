"use strict";

// What the page shows of a history below the verdict.

/**
 * @param {Node | string} file
 * @param {Verdict} [verdict]
 */
function showSubject(file, verdict) {
  const facts = [fact(say("subject.file"), shown(file))];
  if (verdict?.contents) {
    const { entries, digests } = verdict.contents;
    const date = entries.flatMap((entry) => ("date" in entry ? [entry.date] : [])).at(-1);
    const kind = entries[0].demonstration ? [element("strong", say("subject.demonstration"))] : [];
    facts.push(
      fact(say("subject.institution"), shown(entries[0].name), ...kind),
      fact(say("subject.entries"), shown(entries.length)),
      ...(date ? [fact(say("subject.date"), sayDate(date))] : []),
    );
    // Once the chain is broken, the last digest may be the true one although the history is not.
    if (!verdict.refusal) {
      facts.push(fact(say("subject.digest"), code(present(digests.at(-1)))));
    }
  }
  byId("subject").replaceChildren(...facts);
}

/**
 * @param {Contents} contents
 * @param {Ledger} ledger
 * @param {Finding[]} findings
 */
function showDetails(contents, ledger, findings) {
  showRounds(ledger.sourceLog.rounds);
  showDigests(contents);
  showFindings(findings, ledger.state.directory);
  byId("details").hidden = false;
}

/** @param {SourceLog["rounds"]} rounds */
function showRounds(rounds) {
  const rows = rounds.map(({ cycle, round, signature }) => {
    const link = element("a", say("rounds.link", String(round)));
    link.href = `https://api.drand.sh/${QUICKNET.chain}/public/${round}`;
    link.rel = "noreferrer";
    const recorded = signature ? code(signature) : say("rounds.unused");
    return fact(say("cycle", cycle), link, element("div", recorded));
  });
  byId("round-list").replaceChildren(...rows);
  byId("rounds").hidden = rounds.length === 0;
}

/** @param {Contents} contents */
function showDigests({ entries, digests }) {
  const rows = entries.flatMap((entry, index) =>
    entry.type === "notice" ? [fact(say("cycle", entry.cycle), code(digests[index]))] : [],
  );
  byId("notice-list").replaceChildren(...rows);
  byId("notices").hidden = rows.length === 0;

  const input = inputById("printed");
  const look = () => {
    const sought = input.value.replace(/\s/g, "").toLowerCase();
    const index = digests.indexOf(sought);
    const entry = entries[index];
    if (entry?.type === "notice") {
      showLookup("good", say("lookup.notice", index + 1, entry.cycle));
    } else if (entry) {
      showLookup("good", say("lookup.entry", index + 1, entries.length));
    } else if (/^[0-9a-f]{64}$/.test(sought)) {
      showLookup("bad", say("lookup.absent"));
    } else {
      showLookup("plain", sought === "" ? undefined : say("lookup.incomplete"));
    }
  };
  input.oninput = look;
  look();
}

/**
 * @param {"plain" | "good" | "bad"} tone
 * @param {Node | undefined} answer
 */
function showLookup(tone, answer) {
  const lookup = byId("lookup");
  lookup.className = answer ? `callout ${tone}` : "";
  lookup.replaceChildren(answer ?? "");
}
