/** Progressions as musicians type them, and the search of a corpus for one. */
@NullMarked
package org.harmolog.search;

import org.jspecify.annotations.NullMarked;
