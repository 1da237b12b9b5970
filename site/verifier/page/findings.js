"use strict";

const MOST_FINDINGS_OF_A_KIND = 100;

/** An honest record has these as a matter of course. */
const KINDS_FOR_INFORMATION = ["chosen-start", "notice-unchecked", "cadres-may-overlap"];

/**
 * @param {Finding[]} findings gravest first
 * @param {Directory} directory
 */
function showFindings(findings, directory) {
  const groups = [...new Set(findings.map(({ kind }) => kind))].map((kind) => {
    const all = findings.filter((finding) => finding.kind === kind);
    const rows = all.slice(0, MOST_FINDINGS_OF_A_KIND).map((each) => findingRow(each, directory));
    const heading = element("h3", fill(`finding.${kind}`, []));
    if (KINDS_FOR_INFORMATION.includes(kind)) {
      heading.append(" ", say("findings.information"));
    }
    const group = element("li", heading, element("ul", ...rows));
    if (rows.length < all.length) {
      group.append(element("p", say("findings.more", rows.length, all.length)));
    }
    return group;
  });
  byId("finding-list").replaceChildren(...groups);
  byId("findings").hidden = findings.length === 0;
}

/**
 * @param {Finding} finding
 * @param {Directory} directory
 */
function findingRow(finding, directory) {
  const { kind, entry, found = 0, expected = 0, reason, restsOn } = finding;
  const figures = [found, expected].map((each) => (each instanceof Fraction ? String(each) : each));
  const place = placeOf(finding, directory).flatMap((part) => [", ", shown(part)]);
  const row = element("li", element("strong", say("findings.entry", entry), ...place, ":"), " ");
  const posts = fill(String(found) === "1" ? "posts.one" : "posts.other", figures);
  row.append(fill(`finding.${kind}.text`, [...figures, posts]));
  if (restsOn) {
    row.append(" ", say("findings.restsOn", restsOn.join(", ")));
  }
  if (reason) {
    row.append(" ", say("findings.reason", reason));
  }
  return row;
}

/**
 * @param {Finding} finding
 * @param {Directory} directory
 */
function placeOf({ cycle, cadre, department, category }, directory) {
  const listed = directory.known.get(department ?? "")?.department;
  const name = listed?.names?.[document.documentElement.lang] ?? listed?.name;
  return [
    cycle && say("cycle", cycle),
    cadre,
    name ?? (category && say("findings.university")),
    category,
  ].filter((part) => part !== undefined);
}
