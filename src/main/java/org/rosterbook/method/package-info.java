/** The allocation methods, one file each, behind one sealed interface. */
@NullMarked
package org.rosterbook.method;

import org.jspecify.annotations.NullMarked;
