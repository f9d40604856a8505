/** The limits on a query, and the watchdog that holds it to them. */
@NullMarked
package org.harmolog.prolog.limit;

import org.jspecify.annotations.NullMarked;
