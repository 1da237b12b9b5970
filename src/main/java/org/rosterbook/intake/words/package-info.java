/** What the text of one cell says, with the reader's lists of words, in English and Hindi. */
@NullMarked
package org.rosterbook.intake.words;

import org.jspecify.annotations.NullMarked;
