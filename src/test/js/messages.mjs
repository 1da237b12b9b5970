import assert from "node:assert/strict";
import { readText } from "./verifier.mjs";

const ENGLISH = new Map(
  [
    ...readText("site/messages/en/verifier.properties").matchAll(/^verifier\.(.+?)=(.*)$/gm),
    ...readText("site/messages/en/findings.properties").matchAll(/^(finding\..+?)=(.*)$/gm),
  ].map(([, key, text]) => [key, text]),
);

/**
 * Requires what the page needs in order to say a message: the message, and a value for each gap.
 *
 * @param {string} key
 * @param {unknown[]} values
 */
export function assertSayable(key, values) {
  assert.ok(ENGLISH.has(key), `there is no message ${key}`);
  for (const [gap, index] of ENGLISH.get(key).matchAll(/\{([0-9])\}/g)) {
    assert.notEqual(values[Number(index)] ?? null, null, `${key} has no value for ${gap}`);
  }
}
