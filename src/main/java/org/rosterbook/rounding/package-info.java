/** Shares, tables, flow rounding, rosters and the roster book, in exact integers. */
@NullMarked
package org.rosterbook.rounding;

import org.jspecify.annotations.NullMarked;
