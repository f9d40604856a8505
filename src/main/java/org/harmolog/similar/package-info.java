/**
 * Tunes with the same changes: a shortlist from an index, an alignment in time, and the two charts
 * side by side.
 */
@NullMarked
package org.harmolog.similar;

import org.jspecify.annotations.NullMarked;
