package org.harmolog.marking;

import java.util.List;
import org.harmolog.explain.Finding;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;

/**
 * What was checked of an exercise, and what was found, in the order of the music.
 *
 * @param voices how many there are, or 0 if the music is in no fixed number, and so has no
 *     part-writing to check
 * @param numerals how many were checked
 */
public record Report(Piece piece, Key key, int voices, int numerals, List<Finding> findings) {}
