package org.harmolog.recognize;

import java.util.List;
import java.util.Optional;
import org.harmolog.music.Score;

/**
 * The score that a transcription was made from.
 *
 * @param onsets when each chord begins, in quarter notes
 * @param evidence present if the model for Roman numerals made it
 */
public record TranscribedScore(
    Score score, List<Double> onsets, Optional<NumeralEvidence> evidence) {}
