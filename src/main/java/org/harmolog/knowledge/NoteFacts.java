package org.harmolog.knowledge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Corpus;
import org.harmolog.music.Mark;
import org.harmolog.music.Notehead;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.PieceNumbers;
import org.harmolog.theory.Spelling;

/**
 * The predicates of {@code prolog/texture.pl}, about notes and marks. A note is a number, counted
 * from 1 within its piece. A user's own predicate of the same name takes the place of any of them.
 */
final class NoteFacts {

  private final KnowledgeBase base;
  private final Map<Indicator, Relation> relations = new LinkedHashMap<>();

  /** Adds the rows of one piece. Each begins with the piece's number. */
  @FunctionalInterface
  private interface PerTexture {
    void add(Piece piece, Texture texture, List<Term> args, Rows rows);
  }

  /** Adds the rows of one note. */
  @FunctionalInterface
  private interface PerNote {
    void add(Piece piece, Texture texture, int note, Rows rows);
  }

  /** Finds a note's neighbour, or gives -1. */
  @FunctionalInterface
  private interface Link {
    int from(Texture texture, int note);
  }

  /** The rows of one piece. These facts are asked for millions of times, so they use no streams. */
  private record Rows(Term piece, List<List<Term>> all) {
    void add(Term... values) {
      Term[] row = new Term[values.length + 1];
      row[0] = piece;
      System.arraycopy(values, 0, row, 1, values.length);
      all.add(Arrays.asList(row));
    }
  }

  NoteFacts(KnowledgeBase base) {
    this.base = base;
    addNotes();
    addPlaces();
    addVoices();
    addMarks();
    relations.put(
        new Indicator("passage_has", 3),
        args -> {
          PassageTests tests = base.passages();
          boolean holds =
              tests.passage(Expect.bound(args.get(0))).isPresent()
                  && tests
                      .has(
                          Expect.bound(args.get(1)), PatternFacts.bodyOf(Expect.bound(args.get(2))))
                      .test(tests.span(args.get(0)));
          return holds ? List.of(List.<Term>of()).iterator() : Collections.emptyIterator();
        });
  }

  Map<Indicator, Relation> relations() {
    return relations;
  }

  private void addNotes() {
    perNote(
        "note",
        5,
        (piece, texture, note, rows) -> {
          Score.Tone tone = texture.notes().get(note);
          rows.add(
              id(note),
              Real.simplest(tone.start()),
              Real.simplest(Score.snapped(tone.length())),
              Int.of(tone.pitch()));
        });
    trait("melody", Texture::isMelody);
    trait("bass_note", Texture::isBass);
    trait("tied", (texture, note) -> head(texture, note).tied());
    trait("fermata", (texture, note) -> head(texture, note).fermata());
    perNote(
        "note_name",
        3,
        (piece, texture, note, rows) ->
            rows.add(id(note), MusicTerms.note(Spelling.of(texture.notes().get(note), piece))));
    perNote(
        "note_symbol",
        3,
        (piece, texture, note, rows) ->
            rows.add(id(note), new Atom(Spelling.withOctave(texture.notes().get(note), piece))));
    perNote(
        "note_voice",
        4,
        (piece, texture, note, rows) ->
            rows.add(
                id(note),
                Int.of(head(texture, note).staff()),
                Int.of(head(texture, note).voice())));
    perNote(
        "syllable",
        4,
        (piece, texture, note, rows) -> {
          List<String> verses = head(texture, note).syllables();
          for (int verse = 0; verse < verses.size(); verse++) {
            if (!verses.get(verse).isEmpty()) {
              rows.add(id(note), id(verse), new Atom(verses.get(verse)));
            }
          }
        });
    relations.computeIfPresent(
        new Indicator("syllable", 4), (name, rows) -> TextArguments.accepting(rows));
  }

  private void addPlaces() {
    perNote(
        "note_weight",
        3,
        (piece, texture, note, rows) ->
            rows.add(
                id(note),
                Real.simplest(texture.score().accent(texture.notes().get(note).start()))));
    perNote(
        "note_position",
        4,
        (piece, texture, note, rows) -> {
          Score.Tone tone = texture.notes().get(note);
          Position at = texture.score().position(tone.start(), tone.end());
          rows.add(id(note), Int.of(at.bar()), Real.simplest(at.beat()));
        });
    perNote(
        "note_printed_bar",
        3,
        (piece, texture, note, rows) -> {
          Score.Tone tone = texture.notes().get(note);
          rows.add(
              id(note), CorpusFacts.printedBar(texture.score().position(tone.start(), tone.end())));
        });
    perNote(
        "note_chord",
        3,
        (piece, texture, note, rows) -> {
          int chord = texture.chordAt(texture.notes().get(note).start());
          if (chord >= 0) {
            rows.add(id(note), id(chord));
          }
        });
    perTexture(
        "chord_span",
        4,
        (piece, texture, args, rows) ->
            CorpusFacts.indexes(args.get(1), piece.size())
                .forEach(
                    chord ->
                        rows.add(
                            id(chord),
                            Real.simplest(texture.start(chord)),
                            Real.simplest(texture.start(chord + 1)))));
    perTexture("sounding", 3, NoteFacts::sounding);
  }

  private static void sounding(Piece piece, Texture texture, List<Term> args, Rows rows) {
    if (args.get(2) instanceof Var) {
      CorpusFacts.indexes(args.get(1), piece.size())
          .forEach(
              chord ->
                  texture.sounding(chord, chord).forEach(note -> rows.add(id(chord), id(note))));
      return;
    }
    CorpusFacts.indexes(args.get(2), texture.notes().size())
        .forEach(
            note -> {
              Score.Tone tone = texture.notes().get(note);
              for (int chord = Math.max(0, texture.chordAt(tone.start()));
                  chord < piece.size() && texture.start(chord) < tone.end();
                  chord++) {
                if (texture.start(chord) < texture.start(chord + 1)) {
                  rows.add(id(chord), id(note));
                }
              }
            });
  }

  private void addVoices() {
    link("next_note", Texture::next, Texture::previous);
    line("next_melody_note", Texture::isMelody);
    line("next_bass_note", Texture::isBass);
    perNote(
        "together",
        3,
        (piece, texture, note, rows) -> {
          Score.Tone tone = texture.notes().get(note);
          texture
              .during(tone.start(), tone.end())
              .filter(other -> other != note)
              .forEach(other -> rows.add(id(note), id(other)));
        });
    perTexture(
        "voice_pair",
        4,
        (piece, texture, args, rows) -> {
          List<Score.Tone> notes = texture.notes();
          for (int first = 0; first < notes.size(); first++) {
            double end = notes.get(first).end();
            for (int other = first + 1;
                other < notes.size() && notes.get(other).start() < end;
                other++) {
              boolean below = notes.get(first).pitch() <= notes.get(other).pitch();
              addPair(texture, below ? first : other, below ? other : first, rows);
            }
          }
        });
  }

  private static void addPair(Texture texture, int low, int high, Rows rows) {
    List<Score.Tone> notes = texture.notes();
    double change = Math.min(notes.get(low).end(), notes.get(high).end());
    int nextLow = inVoiceAt(texture, low, change);
    int nextHigh = inVoiceAt(texture, high, change);
    if (nextLow >= 0 && nextHigh >= 0) {
      rows.add(
          Struct.of("-", id(low), id(high)),
          Struct.of("-", id(nextLow), id(nextHigh)),
          Struct.of(
              "pitches",
              Int.of(notes.get(low).pitch()),
              Int.of(notes.get(high).pitch()),
              Int.of(notes.get(nextLow).pitch()),
              Int.of(notes.get(nextHigh).pitch())));
    }
  }

  /** The note itself if it goes on after a time, or the next in its voice if that begins then. */
  private static int inVoiceAt(Texture texture, int note, double time) {
    if (texture.notes().get(note).end() > time) {
      return note;
    }
    int next = texture.next(note);
    return next >= 0 && texture.notes().get(next).start() == time ? next : -1;
  }

  private void addMarks() {
    CorpusFacts facts = new CorpusFacts(base);
    Relation annotations =
        facts.perPiece(
            (index, piece, args) -> {
              int only =
                  args.get(1) instanceof Int chord
                          && chord.value() >= 1
                          && chord.value() <= piece.size()
                      ? (int) chord.value() - 1
                      : -1;
              Passage passage =
                  only < 0
                      ? new Passage(piece, 0, piece.size() - 1)
                      : new Passage(piece, only, only);
              return marks(passage, args.get(2))
                  .flatMap(
                      mark ->
                          IntStream.rangeClosed(
                                  Math.max(mark.first(), passage.first()),
                                  Math.min(mark.last(), passage.last()))
                              .mapToObj(chord -> new Mark(mark.name(), mark.value(), chord, chord)))
                  .distinct()
                  .sorted(Comparator.comparingInt(Mark::first))
                  .map(
                      mark ->
                          List.of(id(mark.first()), new Atom(mark.name()), new Atom(mark.value())));
            });
    relations.put(new Indicator("annotation", 4), checked(annotations, 2));
    Relation spans =
        facts.perPiece(
            (index, piece, args) ->
                marks(new Passage(piece, 0, piece.size() - 1), args.get(3))
                    .map(
                        mark ->
                            List.of(
                                id(mark.first()),
                                id(mark.last()),
                                new Atom(mark.name()),
                                new Atom(mark.value()))));
    relations.put(new Indicator("marked", 5), checked(spans, 3));
    relations.put(
        new Indicator("voiced_chords", 2),
        facts.perPiece(
            (index, piece, args) -> Stream.of(List.of(EncodedChanges.described(piece)))));
  }

  private static Stream<Mark> marks(Passage passage, Term name) {
    return passage.marks().stream()
        .filter(mark -> !(name instanceof Atom wanted) || wanted.name().equals(mark.name()));
  }

  /** Takes any kind of text, and warns of a name or a value that no piece has. */
  private Relation checked(Relation marks, int name) {
    return TextArguments.accepting(
        args -> {
          base.texts().checkMark(args.get(name), args.get(name + 1));
          return marks.rows(args);
        });
  }

  private void trait(String name, BiPredicate<Texture, Integer> holds) {
    perNote(
        name,
        2,
        (piece, texture, note, rows) -> {
          if (holds.test(texture, note)) {
            rows.add(id(note));
          }
        });
  }

  private void line(String name, BiPredicate<Texture, Integer> belongs) {
    link(
        name,
        (texture, note) -> along(texture, note, 1, belongs),
        (texture, note) -> along(texture, note, -1, belongs));
  }

  private static int along(
      Texture texture, int note, int step, BiPredicate<Texture, Integer> belongs) {
    if (belongs.test(texture, note)) {
      for (int other = note + step; other >= 0 && other < texture.notes().size(); other += step) {
        if (belongs.test(texture, other)) {
          return other;
        }
      }
    }
    return -1;
  }

  private void link(String name, Link next, Link previous) {
    perTexture(
        name,
        3,
        (piece, texture, args, rows) -> {
          boolean backwards = args.get(1) instanceof Var && !(args.get(2) instanceof Var);
          CorpusFacts.indexes(args.get(backwards ? 2 : 1), texture.notes().size())
              .forEach(
                  note -> {
                    int other = (backwards ? previous : next).from(texture, note);
                    if (other >= 0) {
                      rows.add(id(backwards ? other : note), id(backwards ? note : other));
                    }
                  });
        });
  }

  private void perNote(String name, int arity, PerNote facts) {
    perTexture(
        name,
        arity,
        (piece, texture, args, rows) ->
            CorpusFacts.indexes(args.get(1), texture.notes().size())
                .forEach(note -> facts.add(piece, texture, note, rows)));
  }

  private void perTexture(String name, int arity, PerTexture facts) {
    relations.put(
        new Indicator(name, arity),
        args -> {
          base.texts().checkNotes();
          Corpus corpus = base.corpus();
          PieceNumbers numbers = base.numbers();
          IntFunction<List<List<Term>>> ofPiece =
              index -> {
                Piece piece = corpus.piece(index);
                Rows rows = new Rows(numbers.term(index), new ArrayList<>(1));
                piece.texture().ifPresent(texture -> facts.add(piece, texture, args, rows));
                return rows.all;
              };
          if (args.get(0) instanceof Var) {
            return IntStream.range(0, corpus.size())
                .mapToObj(ofPiece)
                .flatMap(List::stream)
                .iterator();
          }
          OptionalInt index = numbers.index(args.get(0));
          return index.isPresent()
              ? ofPiece.apply(index.getAsInt()).iterator()
              : Collections.emptyIterator();
        });
  }

  private static Notehead head(Texture texture, int note) {
    return texture.notes().get(note).head();
  }

  private static Term id(int index) {
    return Int.of(index + 1L);
  }
}
