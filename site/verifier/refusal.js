"use strict";

/** What is wrong with a history. A refusal at the step "form" is bad input; any other, a failure. */
class Refusal extends Error {
  /**
   * @param {Step} step
   * @param {string} field a path in the entry, or in the file if no entry is at fault
   * @param {string} reason names a message
   * @param {...(string | number)} values fill the message's gaps
   */
  constructor(step, field, reason, ...values) {
    super(reason);
    this.step = step;
    this.field = field;
    this.reason = reason;
    this.values = values;
    /** Counts from 1, and stays 0 if no one entry is at fault. */
    this.entry = 0;
  }
}

/**
 * @param {string} field
 * @param {string} reason
 * @param {...(string | number)} values
 */
function malformed(field, reason, ...values) {
  return new Refusal("form", field, reason, ...values);
}

/**
 * Requires a condition of section 3.
 *
 * @param {unknown} holds
 * @param {string} field
 * @param {string} reason
 * @param {...(string | number)} values
 * @returns {asserts holds}
 */
function demand(holds, field, reason, ...values) {
  if (!holds) {
    throw new Refusal("order", field, reason, ...values);
  }
}

/**
 * Requires a recorded value to be the one worked out.
 *
 * @param {Step} step
 * @param {string} field
 * @param {string | number} found
 * @param {string | number} expected
 * @param {string} reason
 */
function match(step, field, found, expected, reason) {
  if (found !== expected) {
    throw new Refusal(step, field, reason, expected, found);
  }
}

/**
 * Requires a field to be there exactly if its cause is.
 *
 * @param {Step} step
 * @param {string} field
 * @param {unknown} value
 * @param {unknown} cause
 */
function matchPresence(step, field, value, cause) {
  if ((value === undefined) !== (cause === undefined)) {
    throw new Refusal(step, field, value === undefined ? "missing" : "unwanted");
  }
}

/**
 * A value that earlier checks guarantee. Its absence is a fault of the verifier, not of the history.
 *
 * @template T
 * @param {T | null | undefined} value
 * @returns {T}
 */
function present(value) {
  if (value === undefined || value === null) {
    throw new Error("a value that must be there is missing");
  }
  return value;
}

const LIMITS = {
  bytes: 64 << 20,
  nesting: 16,
  entries: 10_000,
  cycles: 1_000,
  departments: 5_000,
  cadres: 50,
  categories: 24,
  denominator: 1_000,
  points: 10_000,
  parties: 100,
  rows: 100_000,
  posts: 1_000_000,
};
