package org.rosterbook.site.data;

import java.util.List;
import java.util.function.Supplier;
import org.rosterbook.odds.Comparison;

/** Results that take a while, which pages and downloads share. Each waits until it is ready. */
public record Analyses(
    Supplier<List<Comparison>> comparisons,
    Supplier<List<CycleOdds>> odds,
    Supplier<List<Game>> games) {}
