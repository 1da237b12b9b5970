/** Replays a history, checks its recorded figures and gathers its findings in one report. */
@NullMarked
package org.rosterbook.audit;

import org.jspecify.annotations.NullMarked;
