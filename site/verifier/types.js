"use strict";

// A second implementation of docs/specification.md, whose sections the comments cite. The files in
// scripts.txt are classic scripts that share one scope, because modules do not load from file://.
// Only those under page/ use the document.

/**
 * The parts of a history that is known to be well formed (section 1).
 *
 * @typedef {{id: string, name: string, names?: Record<string, string>}} Department
 * @typedef {{cadre: string, department: string}} Row
 * @typedef {Row & {category: string, count: number}} Posts
 * @typedef {Row & {count: number, published?: Record<string, number>, start?: number}} Vacancy
 * @typedef {Row & {inside: number, extra: number}} Pwbd
 * @typedef {{category: string, share: string}} Share
 * @typedef {{model: boolean, start: number, points: string[]}} Roster
 * @typedef {{method: string, shares: Share[], unreserved: string, book?: string,
 *   roster?: Roster}} Rules
 * @typedef {{commitments?: {party: string, sha256: string}[], drand?: number,
 *   event?: {description: string, digits: number}}} Sources
 * @typedef {{secrets?: string[], drand?: string, event?: string}} Revealed
 * @typedef {{cadre: string, categories: string[],
 *   rows: {department: string, cumulative: number[]}[]}} Table
 */

/**
 * @typedef {{type: "institution", name: string, demonstration: boolean, rules: Rules}} Institution
 * @typedef {{previous: string, date: string}} Dated
 * @typedef {Dated & {type: "notice", cycle: string, departments?: Department[], order?: string[],
 *   vacancies?: Vacancy[], totals?: Total[], backlog?: Posts[], replacements?: Posts[],
 *   pwbd?: Pwbd[], sources?: Sources}} Notice
 * @typedef {Dated & {type: "new-sources", cycle: string, reason: string,
 *   sources: Sources}} NewSources
 * @typedef {{type: "result", previous: string, cycle: string, revealed?: Revealed, seed?: string,
 *   tables?: Table[]}} Result
 * @typedef {Dated & {type: "rules", reason: string, cadre?: string, rules: Rules,
 *   correction?: true}} NewRules
 * @typedef {Dated & {type: "department", department: Department, closed: boolean}} DepartmentChange
 * @typedef {Dated & {type: "opening-balance", reason: string, departments?: Department[],
 *   posts: Posts[]}} OpeningBalance
 * @typedef {Dated & {type: "withdrawal", cycle: string, reason: string, posts: Posts[]}} Withdrawal
 * @typedef {Dated & {type: "advertisement", cycle: string, departments?: Department[],
 *   posts: Posts[]}} Advertisement
 * @typedef {Institution | Notice | NewSources | Result | NewRules | DepartmentChange
 *   | OpeningBalance | Withdrawal | Advertisement | Staffing | Outcomes | Cancellation} Entry
 */

/**
 * What format 2 adds (section 10), with the staffing rows of format 3 (section 12).
 *
 * @typedef {{cadre: string, category?: string, pwbd?: "inside" | "extra", sanctioned?: number,
 *   filled?: number, vacant?: number, "by-reservation"?: number, backlog?: number}} StaffRow
 * @typedef {{cadre: string, department?: string, category?: string, appointed: number,
 *   "none-suitable": number, "no-applicant": number, other: number}} OutcomeRow
 * @typedef {Dated & {type: "staffing", replaces?: number, rows: StaffRow[]}} Staffing
 * @typedef {Dated & {type: "outcome", cycle: string, replaces?: number,
 *   rows: OutcomeRow[]}} Outcomes
 */

/**
 * What format 3 adds (section 11).
 *
 * @typedef {{cadre: string, category: string, count: number}} Total
 * @typedef {Dated & {type: "cancellation", cycle: string, reason: string}} Cancellation
 */

/**
 * Shares as whole numbers: the categories in id order, and each one's share times k. Every list of
 * counts in these scripts is in this order.
 *
 * @typedef {{k: number, categories: string[], weights: number[]}} Weights
 */

/**
 * Awaited often during long work, so that the page can draw itself or abandon the run.
 *
 * @typedef {() => Promise<void> | void} Pause
 */

/**
 * @typedef {"form" | "chain" | "order" | "book" | "commitments" | "drand" | "seeds"
 *   | "checks" | "replay"} Step
 */
