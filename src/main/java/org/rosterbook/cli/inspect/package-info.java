/** The commands that read, check and compare, and leave the record as it is. */
@NullMarked
package org.rosterbook.cli.inspect;

import org.jspecify.annotations.NullMarked;
