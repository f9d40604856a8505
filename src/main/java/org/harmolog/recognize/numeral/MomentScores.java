package org.harmolog.recognize.numeral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.recognize.SlotScores;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.numeral.cue.ChordSpan;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.StackedChord;

/** The scores of the model for numerals, with a slot for each moment. */
final class MomentScores implements SlotScores {
  /** The {@link StackedChord#code} of each label, ascending. */
  private static final int[] CODES =
      IntStream.range(0, RootedCode.count(StackedChord.SHAPES))
          .filter(code -> StackedChord.ofCode(code).exists())
          .toArray();

  private final NumeralReading.Heard heard;
  private final List<NumeralReading.Correction> corrections;
  private final List<ChordSpan> spans;

  MomentScores(
      NumeralReading.Heard heard,
      List<NumeralReading.Correction> corrections,
      List<ChordSpan> spans) {
    this.heard = heard;
    this.corrections = corrections;
    this.spans = spans;
  }

  @Override
  public int[] starts() {
    return IntStream.concat(
            spans.stream().mapToInt(ChordSpan::start), IntStream.of(heard.moments().count))
        .toArray();
  }

  @Override
  public int found(int index) {
    return Arrays.binarySearch(CODES, spans.get(index).chord().code());
  }

  @Override
  public boolean isGiven(int slot) {
    return corrections.stream()
        .anyMatch(own -> slot >= own.span().start() && slot < own.span().end());
  }

  @Override
  public Place place(int from, int to, Key key) {
    return heard.moments().place(from, to, key);
  }

  @Override
  public List<Chord> vocabulary(Key key) {
    return IntStream.of(CODES)
        .mapToObj(code -> NumeralPieces.usual(StackedChord.ofCode(code), key))
        .toList();
  }

  @Override
  public int label(Chord chord, Key key) {
    return Arrays.binarySearch(CODES, StackedChord.of(chord, key).code());
  }

  @Override
  public double[] alone(int slot) {
    return IntStream.of(CODES).mapToDouble(code -> heard.segments().sounding(slot, code)).toArray();
  }

  @Override
  public double link(int slot, int before, int label) {
    return before == label ? 0 : heard.segments().beginning(slot, CODES[label]);
  }

  @Override
  public String remainder() {
    return "neighbours";
  }

  @Override
  public Transcription read(Piece piece, List<SemiMarkov.Segment> runs) {
    List<ChordSpan> chosen =
        runs.stream()
            .map(
                run ->
                    new ChordSpan(
                        run.start(),
                        run.end(),
                        StackedChord.ofCode(CODES[run.label()]),
                        heard.segments().chances(run.start(), run.end())))
            .toList();
    return new NumeralReading(heard, corrections, chosen, piece).transcription();
  }
}
