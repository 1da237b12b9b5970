/** The commands that start a history, append to it, or undo its last step. */
@NullMarked
package org.rosterbook.cli.record;

import org.jspecify.annotations.NullMarked;
