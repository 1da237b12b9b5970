/** The commands that copy, restore and upgrade a record's folder. */
@NullMarked
package org.rosterbook.cli.folder;

import org.jspecify.annotations.NullMarked;
