/** What the networks for Roman numerals are shown of a score. */
@NullMarked
package org.harmolog.recognize.numeral.cue;

import org.jspecify.annotations.NullMarked;
