/** What a registrar gives (tables, names, secrets, options), turned into entries. */
@NullMarked
package org.rosterbook.register;

import org.jspecify.annotations.NullMarked;
