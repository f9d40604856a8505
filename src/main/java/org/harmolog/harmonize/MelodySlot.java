package org.harmolog.harmonize;

import java.util.List;
import org.harmolog.music.Key;
import org.harmolog.music.Position;
import org.harmolog.music.Score;

/**
 * A stretch of a melody that has one chord: a beat, or half a bar.
 *
 * @param start in quarter notes, as is {@code end}
 * @param key the key in force
 * @param notes the notes of the melody that sound in it, as they are written or played
 */
public record MelodySlot(
    int index, double start, double end, Position position, Key key, List<Score.Tone> notes) {}
