/** What each method would do with given vacancies: exact odds, comparison and simulation. */
@NullMarked
package org.rosterbook.odds;

import org.jspecify.annotations.NullMarked;
