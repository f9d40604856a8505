/** Marks exercises: their part-writing, and the numerals that a student gives them. */
@NullMarked
package org.harmolog.marking;

import org.jspecify.annotations.NullMarked;
