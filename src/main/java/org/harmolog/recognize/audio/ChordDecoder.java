package org.harmolog.recognize.audio;

import java.util.function.Supplier;
import org.harmolog.audio.Recording;

/** A model's way from a recording to the chord at each of its steps. */
@FunctionalInterface
public interface ChordDecoder {
  /** {@code prepared} waits for the beats, so what does not need them should be done first. */
  DecodedSteps decode(Recording recording, Supplier<PreparedRecording> prepared);
}
