// For AgreementIT: reads a file with one history in base64 on each line, and prints a JSON list of
// the verdicts, each in the shape of Verdict.java.
import { readFileSync } from "node:fs";
import { assertSayable } from "./messages.mjs";
import { noPause, verifier } from "./verifier.mjs";

/** @param {Uint8Array} bytes */
async function judge(bytes) {
  const { refusal, contents, findings } = await verifier.verifyHistory(bytes, noPause);
  if (refusal) {
    assertSayable(`reason.${refusal.reason}`, refusal.values);
    return refusal.step === "form"
      ? { kind: "BAD_INPUT", entry: 0, digest: "", findings: [] }
      : { kind: "FAILURE", entry: refusal.entry, digest: "", findings: [] };
  }
  const digest = contents.digests.at(-1);
  return { kind: "VERIFIES", entry: 0, digest, findings: findings.map(describe).sort() };
}

/** @param {Finding} finding */
function describe(finding) {
  const { kind, entry, cycle, cadre, department, category, found, expected, reason } = finding;
  assertSayable(`finding.${kind}`, []);
  assertSayable(`finding.${kind}.text`, [found, expected, found]);
  const place = [cycle, cadre, department, category];
  return [kind, entry, ...place, found, expected, reason, finding.restsOn].join("|");
}

const verdicts = [];
for (const line of readFileSync(process.argv[2], "ascii").split(/\r?\n/).slice(0, -1)) {
  verdicts.push(await judge(Buffer.from(line, "base64")));
}
console.log(JSON.stringify(verdicts));
