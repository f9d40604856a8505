package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.music.Corpus;
import org.harmolog.music.Position;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/**
 * The changes with what their notes and marks do, as {@code voiced_chords/2} gives them. A chart's
 * changes keep their plain symbols. Every change with notes or marks is a symbol of its own, and
 * these follow the plain ones.
 */
final class VoicedChanges extends EncodedChanges {
  static final Term WEIGHT = new Atom("weight");

  private final EncodedChanges plain;
  private final VoiceTable table;

  /** The plain symbol of each symbol. */
  private final int[] origins;

  private final Map<Integer, int[]> values = new HashMap<>();

  VoicedChanges(EncodedChanges plain, Corpus corpus, VoiceTable table) {
    this(plain, table, new Numbering(plain, corpus, table));
  }

  private VoicedChanges(EncodedChanges plain, VoiceTable table, Numbering numbering) {
    super(plain, numbering.pieces, numbering.origins);
    this.plain = plain;
    this.table = table;
    this.origins = numbering.origins;
  }

  private static final class Numbering {
    final int[][] pieces;
    final int[] origins;

    Numbering(EncodedChanges plain, Corpus corpus, VoiceTable table) {
      pieces = new int[corpus.size()][];
      origins = IntStream.range(0, plain.count() + table.size()).toArray();
      int next = plain.count();
      for (int piece = 0; piece < pieces.length; piece++) {
        int[] own = plain.of(piece);
        pieces[piece] = own;
        if (VoiceTable.hasRows(corpus.piece(piece), table.hasForm())) {
          System.arraycopy(own, 0, origins, next, own.length);
          pieces[piece] = IntStream.range(next, next + own.length).toArray();
          next += own.length;
        }
      }
    }
  }

  @Override
  public EncodedChanges withVoices() {
    return this;
  }

  @Override
  public EncodedChanges withForm() {
    return plain.withForm();
  }

  @Override
  public EncodedChanges withLocalKeys() {
    return table.hasForm() ? this : plain.withLocalKeys().withVoices();
  }

  @Override
  int[] values(int field) {
    return values.computeIfAbsent(
        field,
        unused -> {
          int[] numbers = new int[origins.length];
          if (field < ChordFields.DOUBT) {
            int[] ofPlain = plain.values(field);
            Arrays.setAll(numbers, symbol -> ofPlain[origins[symbol]]);
          } else if (field == ChordFields.DOUBT) {
            Arrays.setAll(numbers, symbol -> symbol);
          } else if (field - ChordFields.FIRST_VOICED < table.width()) {
            for (int row = 0; row < table.size(); row++) {
              numbers[plain.count() + row] =
                  1 + table.number(field - ChordFields.FIRST_VOICED, row);
            }
          }
          return numbers;
        });
  }

  @Override
  public Term term(int symbol) {
    return voiced(plain.term(origins[symbol]), symbol);
  }

  @Override
  public Term changesOf(int piece, int start) {
    List<Term> chords = Lists.items(plain.changesOf(piece, start));
    return Lists.of(
        IntStream.range(0, chords.size())
            .mapToObj(i -> voiced(chords.get(i), of(piece)[start + i]))
            .toList());
  }

  private Term voiced(Term chord, int symbol) {
    Position position = position(symbol);
    Term said =
        position == null
            ? Atom.NIL
            : Lists.of(List.of(Struct.of("-", WEIGHT, Real.simplest(position.weight()))));
    for (int column = table.width() - 1; column >= 0 && symbol >= plain.count(); column--) {
      Term value = table.value(column, symbol - plain.count());
      if (!value.equals(VoiceReader.NONE)) {
        said = Lists.cons(Struct.of("-", VoiceTable.NAMES.get(column), value), said);
      }
    }
    List<Term> parts = new ArrayList<>(chord.args());
    parts.set(ChordFields.TIMING, Terms.extend(chord.arg(ChordFields.TIMING), said));
    return Struct.of("chord", parts);
  }
}
