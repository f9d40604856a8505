/** Changes the chords of a piece so that a classifier gives it another class, such as a genre. */
@NullMarked
package org.harmolog.rearrange;

import org.jspecify.annotations.NullMarked;
