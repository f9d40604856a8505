/**
 * A corpus with all that can be asked of it: what the Java API, the commands and the page share.
 */
@NullMarked
package org.harmolog.workspace;

import org.jspecify.annotations.NullMarked;
