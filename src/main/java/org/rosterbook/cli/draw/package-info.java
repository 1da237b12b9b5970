/** The commands of a lottery's draw. */
@NullMarked
package org.rosterbook.cli.draw;

import org.jspecify.annotations.NullMarked;
