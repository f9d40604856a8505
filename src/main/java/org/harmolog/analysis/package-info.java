/**
 * The analysis of a piece as it is reported: numerals, functions, cadences, named progressions, and
 * the choice among candidate chords.
 */
@NullMarked
package org.harmolog.analysis;

import org.jspecify.annotations.NullMarked;
