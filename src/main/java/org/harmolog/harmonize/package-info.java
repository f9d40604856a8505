/**
 * Chords for a melody: its key, its style, the places where chords may change, and the learned
 * model that scores them for the one search.
 */
@NullMarked
package org.harmolog.harmonize;

import org.jspecify.annotations.NullMarked;
