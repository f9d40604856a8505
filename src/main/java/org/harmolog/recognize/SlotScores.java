package org.harmolog.recognize;

import java.util.List;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;

/**
 * A recogniser's own scores for every chord that it knows, so that its chords can be chosen again
 * under a user's rules. The piece that it found is cut into slots, and a label is the number of a
 * chord in the vocabulary.
 */
public interface SlotScores {
  /** The first slot of each chord that was found, and then the number of slots. */
  int[] starts();

  /** The label of a chord that was found. */
  int found(int index);

  /** Whether the user has given the chord at a slot, which no rule may then change. */
  boolean isGiven(int slot);

  /** The place of the slots from one up to another. */
  Place place(int from, int to, Key key);

  /** The chord of each label, spelled for a key. */
  List<Chord> vocabulary(Key key);

  /** The label that comes nearest to a chord, or a number below 0. */
  int label(Chord chord, Key key);

  /** The log score of each label at a slot. */
  double[] alone(int slot);

  /** What it adds that a label follows one in the slot before, or holds it. */
  double link(int slot, int before, int label);

  /** The name of the term for whatever these scores have and the model's reasons leave out. */
  String remainder();

  /** The transcription of a piece that has a chord for each of some runs of slots. */
  Transcription read(Piece piece, List<SemiMarkov.Segment> runs);
}
