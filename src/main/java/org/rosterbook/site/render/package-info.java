/** Ready-formatted tables and charts, and the template engine that writes them. */
@NullMarked
package org.rosterbook.site.render;

import org.jspecify.annotations.NullMarked;
