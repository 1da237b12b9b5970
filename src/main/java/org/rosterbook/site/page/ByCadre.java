package org.rosterbook.site.page;

import java.util.List;

/** A table with a column for each cadre. */
record ByCadre<H, C>(List<String> cadres, List<Row<H, C>> rows) {}
