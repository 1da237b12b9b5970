"use strict";

// Section 13: staffing figures that cannot be taken as they stand.

const RANK_WORDS =
  "professor professors lecturer lecturers reader readers आचार्य प्राध्यापक प्रोफेसर".split(" ");
const COLLECTIVE_WORDS =
  "academic all faculty teacher teachers teaching total कुल शिक्षक शैक्षणिक संकाय सभी".split(" ");
const FILLER_WORDS = "cadre cadres members positions posts staff पद".split(" ");

/**
 * @param {Statement} statement
 * @returns {Finding[]}
 */
function morePeopleThanPosts({ entry, cadre, rules, figures, strength }) {
  return [...figures].flatMap(([category, { sanctioned, filled, byReservation }]) => {
    const excess = [
      { found: byReservation, expected: knownOr(sanctioned, strength) },
      { found: filled, expected: knownOr(strength, sanctioned) },
    ].find(({ found, expected }) => found > expected);
    return excess && category !== rules.unreserved
      ? [{ kind: "more-people-than-posts", entry, cadre, category, ...excess, restsOn: [entry] }]
      : [];
  });
}

/** @param {string} cadre */
function cadreWords(cadre) {
  const lowered = cadre.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return lowered.split(/[ -/:-@[-`{-~]/).filter((word) => word !== "");
}

/** @param {string} cadre */
function isCollective(cadre) {
  const telling = cadreWords(cadre).filter((word) => !FILLER_WORDS.includes(word));
  return telling.length > 0 && telling.every((word) => COLLECTIVE_WORDS.includes(word));
}

/**
 * @param {Statement[]} latest each cadre's
 * @returns {Finding[]}
 */
function cadresMayOverlap(latest) {
  const teaching = latest.filter(
    ({ cadre }) => isCollective(cadre) || cadreWords(cadre).some((word) => RANK_WORDS.includes(word)),
  );
  return latest
    .filter(({ cadre }) => isCollective(cadre))
    .filter(({ cadre, date }) =>
      teaching.some((other) => other.cadre !== cadre && other.date === date),
    )
    .map(({ entry, cadre }) => ({ kind: "cadres-may-overlap", entry, cadre, restsOn: [entry] }));
}
