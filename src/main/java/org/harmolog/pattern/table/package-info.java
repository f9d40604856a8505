/**
 * Prolog's answers to the tests in a pattern, asked once for each distinct run of chords and
 * tabulated.
 */
@NullMarked
package org.harmolog.pattern.table;

import org.jspecify.annotations.NullMarked;
