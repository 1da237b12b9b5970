"use strict";

/**
 * The numbered conditions of section 3 but the first, which needs the earlier cycles.
 *
 * @param {Notice} notice
 * @param {Directory} directory
 * @param {Cadres} cadres
 * @returns {number} the posts that it announces
 */
function admitNotice(notice, directory, cadres) {
  const { vacancies = [], backlog = [], replacements = [], pwbd = [] } = notice;
  directory.introduce(notice.departments);
  cadres.openPeriods(vacancies);
  const periods = [...cadres.periods.values()];
  if (notice.order) {
    const keepSequence = periods.some((period) => period.method.keepsOrder && period.total > 0);
    directory.reorder(notice.order, keepSequence);
  }
  const lists = { vacancies, backlog, replacements, pwbd };
  Object.entries(lists).forEach(([path, rows]) => directory.checkRows(rows, path, "open"));

  const ordered = new Set(directory.order);
  vacancies.forEach((row, index) => {
    const path = `vacancies[${index}]`;
    demand(ordered.has(row.department), `${path}.department`, "notInOrder", row.department);
    admitVacancy(row, path, present(cadres.periods.get(row.cadre)));
  });
  checkTotals(notice, cadres);
  cadres.checkCategories(backlog, "backlog");
  cadres.checkCategories(replacements, "replacements");
  const offered = [...vacancies, ...backlog, ...replacements];
  checkPwbd(pwbd, offered);
  demand(offered.length + pwbd.length > 0, "vacancies", "noRows");

  const draws = periods.some((period) => {
    const own = vacancies.filter((row) => row.cadre === period.cadre);
    return own.length > 0 && period.method.draws?.(period, own);
  });
  demand(draws === "sources" in notice, "sources", draws ? "missing" : "unwanted");
  return sum(offered.map((row) => row.count)) + sum(pwbd.map((row) => row.extra));
}

/**
 * @param {Vacancy} vacancy
 * @param {string} path
 * @param {Period} period
 */
function admitVacancy({ department, count, published, start }, path, period) {
  const { method, roster } = period.rules;
  const field = `${path}.published`;
  if (method === "as-published") {
    demand(published, field, "missing");
    for (const category of Object.keys(published)) {
      demand(period.shares.categories.includes(category), field, "unknownCategory", category);
    }
    const total = sum(Object.values(published));
    demand(total === count, field, "addsUp", count, total);
  } else {
    demand(!published, field, "unwanted");
  }
  if (start !== undefined) {
    const first = method === "department-roster" && period.vacanciesOf(department) === 0;
    demand(first, `${path}.start`, "unwanted");
    const { length } = present(roster).points;
    demand(start <= length, `${path}.start`, "number", 1, length);
  }
  period.departments.add(department);
}

/**
 * Section 11.
 *
 * @param {Notice} notice
 * @param {Cadres} cadres
 */
function checkTotals({ totals = [], vacancies = [] }, cadres) {
  const statesTotals = (/** @type {string} */ cadre) =>
    METHODS[cadres.rulesOf(cadre).method].statesTotals;
  const seen = new Set();
  totals.forEach(({ cadre, category }, index) => {
    const path = `totals[${index}]`;
    demand(statesTotals(cadre), path, "unwanted");
    const hasShare = cadres.rulesOf(cadre).shares.some((each) => each.category === category);
    demand(hasShare, `${path}.category`, "unknownCategory", category);
    demand(!seen.has(cellKey(cadre, category)), `${path}.category`, "repeatedRow");
    seen.add(cellKey(cadre, category));
  });
  const stated = countsBy(totals, (row) => row.cadre);
  const announced = countsBy(vacancies, (row) => row.cadre);
  for (const cadre of [...stated.keys(), ...announced.keys()].filter(statesTotals)) {
    const [posts, due] = [stated.get(cadre) ?? 0, announced.get(cadre) ?? 0];
    demand(posts === due, "totals", "addsUp", due, posts);
  }
}

/**
 * @param {Pwbd[]} rows
 * @param {(Vacancy | Posts)[]} offered
 */
function checkPwbd(rows, offered) {
  const posts = countsBy(offered, (row) => cellKey(row.cadre, row.department));
  rows.forEach(({ cadre, department, inside, extra }, index) => {
    const most = posts.get(cellKey(cadre, department)) ?? 0;
    demand(inside + extra > 0, `pwbd[${index}].extra`, "noRows");
    demand(inside <= most, `pwbd[${index}].inside`, "tooManyPosts", most, inside);
  });
}
