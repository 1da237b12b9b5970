/** The commands that make a record's site. */
@NullMarked
package org.rosterbook.cli.publish;

import org.jspecify.annotations.NullMarked;
