/** The history file: its entries as records, strict reading and atomic appending. */
@NullMarked
package org.rosterbook.history;

import org.jspecify.annotations.NullMarked;
