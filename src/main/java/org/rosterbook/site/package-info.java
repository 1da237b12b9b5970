/** A report as pages, charts and downloads. It computes no result of its own. */
@NullMarked
package org.rosterbook.site;

import org.jspecify.annotations.NullMarked;
