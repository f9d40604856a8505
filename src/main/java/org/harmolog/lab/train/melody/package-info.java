/** Learns the model of {@code harmonize} from melodies that have chords. */
@NullMarked
package org.harmolog.lab.train.melody;

import org.jspecify.annotations.NullMarked;
