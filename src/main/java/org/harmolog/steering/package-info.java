/**
 * A user's own rules for the choice of chords: patterns that are required, forbidden or weighted,
 * and the machines that follow them along a sequence while it is being chosen.
 */
@NullMarked
package org.harmolog.steering;

import org.jspecify.annotations.NullMarked;
