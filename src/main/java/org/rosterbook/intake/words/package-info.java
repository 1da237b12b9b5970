/** What the text of one cell says. */
@NullMarked
package org.rosterbook.intake.words;

import org.jspecify.annotations.NullMarked;
