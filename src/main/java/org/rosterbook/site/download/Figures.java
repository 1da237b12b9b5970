package org.rosterbook.site.download;

import java.util.List;
import java.util.function.Supplier;
import org.rosterbook.audit.Report;
import org.rosterbook.odds.Comparison;

/**
 * What pages and downloads are made from. The last two take a while, and each waits until it is
 * ready.
 */
public record Figures(
    Report report,
    List<StatedRules> rules,
    Supplier<List<Comparison>> comparisons,
    Supplier<List<CycleOdds>> odds) {}
