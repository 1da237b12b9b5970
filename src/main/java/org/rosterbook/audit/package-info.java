/** Replay, property checks, findings, odds and the comparison of methods. */
@NullMarked
package org.rosterbook.audit;

import org.jspecify.annotations.NullMarked;
