/** Readers of lead sheets: text charts, chords above lyrics, ChordPro, ABC and iReal Pro. */
@NullMarked
package org.harmolog.format.chart;

import org.jspecify.annotations.NullMarked;
