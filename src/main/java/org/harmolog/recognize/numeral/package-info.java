/** Roman numerals from the notes of a score: chords and their boundaries first, and then keys. */
@NullMarked
package org.harmolog.recognize.numeral;

import org.jspecify.annotations.NullMarked;
