package org.rosterbook.desk.task;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Phrase;

/**
 * What is kept of a task that was done, for the page that confirms it.
 *
 * @param firstNew the number of its first entry, if it appends
 * @param digestAfter that of the history which it left, or empty if it left none
 * @param again the address of a form that starts from the notice which it took away
 */
public record Receipt(
    Task task, int firstNew, String digestAfter, List<Phrase> facts, @Nullable String again) {}
