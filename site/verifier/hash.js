"use strict";

/** @param {Uint8Array<ArrayBuffer>} bytes */
async function sha256(bytes) {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
}

/** @param {string} text */
async function sha(text) {
  const digest = await sha256(new TextEncoder().encode(text));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @param {string[]} lines */
function shaOfLines(lines) {
  return sha(lines.map((line) => `${line}\n`).join(""));
}

/**
 * The RFC 8785 form of a well-formed entry or of a part of one (section 2).
 *
 * @param {unknown} value
 * @returns {string}
 */
function canonical(value) {
  if (Array.isArray(value)) {
    return `[${value.map(canonical).join(",")}]`;
  }
  if (typeof value !== "object" || value === null) {
    return JSON.stringify(value);
  }
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${fields.map(([key, each]) => `${JSON.stringify(key)}:${canonical(each)}`).join(",")}}`;
}

/**
 * KEY of section 4.
 *
 * @param {string | undefined} seed
 * @param {string} use
 * @param {...string} names
 */
function keyOf(seed, use, ...names) {
  return shaOfLines([`rosterbook/1 ${use}`, present(seed), ...names]);
}

/**
 * PICK of section 4, less 1: an index.
 *
 * @param {string} key
 * @param {number} k
 */
function pickIndex(key, k) {
  return Number(BigInt(`0x${key}`) % BigInt(k));
}

/** The stream of a key (section 4). */
class Stream {
  /** @param {string} key */
  constructor(key) {
    this.key = Uint8Array.from(present(key.match(/../g)), (pair) => parseInt(pair, 16));
    this.counter = 0;
    /** @type {number[]} the words not yet taken, last first */
    this.words = [];
  }

  /** @param {number} bound */
  async below(bound) {
    for (;;) {
      if (this.words.length === 0) {
        await this.refill();
      }
      const word = present(this.words.pop());
      if (word < 65536 - (65536 % bound)) {
        return word % bound;
      }
    }
  }

  /** The browser answers a batch of digests much sooner than the same number one by one. */
  async refill() {
    const batch = Math.min(this.counter + 4, 256);
    const blocks = Array.from({ length: batch }, () => {
      const input = new Uint8Array(36);
      input.set(this.key);
      new DataView(input.buffer).setUint32(32, this.counter++);
      return sha256(input);
    });
    for (const block of await Promise.all(blocks)) {
      for (let at = 0; at < block.length; at += 2) {
        this.words.push(block[at] * 256 + block[at + 1]);
      }
    }
    this.words.reverse();
  }
}
