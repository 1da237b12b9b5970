/** People's spreadsheets, names and dates, read without guessing. */
@NullMarked
package org.rosterbook.intake;

import org.jspecify.annotations.NullMarked;
