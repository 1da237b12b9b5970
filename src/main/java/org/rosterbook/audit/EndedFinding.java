package org.rosterbook.audit;

/**
 * A finding that a history once had, and has no longer.
 *
 * @param finding as it was just before it ended
 * @param endedBy the number of the entry that ended it
 */
public record EndedFinding(Finding finding, int endedBy) {}
