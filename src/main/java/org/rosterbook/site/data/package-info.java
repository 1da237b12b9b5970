/** The downloads: CSV files and their Frictionless description. */
@NullMarked
package org.rosterbook.site.data;

import org.jspecify.annotations.NullMarked;
