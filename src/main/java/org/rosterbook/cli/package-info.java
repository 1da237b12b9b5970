/** The commands. */
@NullMarked
package org.rosterbook.cli;

import org.jspecify.annotations.NullMarked;
