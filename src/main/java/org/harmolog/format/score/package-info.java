/** Readers of notation: MusicXML, Humdrum, MIDI and event files. */
@NullMarked
package org.harmolog.format.score;

import org.jspecify.annotations.NullMarked;
