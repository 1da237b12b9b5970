/** Digests, commitments, the beacon, the seed and the numbers drawn from it. */
@NullMarked
package org.rosterbook.draw;

import org.jspecify.annotations.NullMarked;
