/** A site in the world: written to a folder, previewed, checked, and kept in git. */
@NullMarked
package org.rosterbook.publish;

import org.jspecify.annotations.NullMarked;
