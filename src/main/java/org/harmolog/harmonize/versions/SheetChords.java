package org.harmolog.harmonize.versions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.harmonize.MelodySlot;
import org.harmolog.harmonize.Nudge;
import org.harmolog.io.Bundled;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.music.Texture;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;

/** The chords of a lead sheet, and what {@code prolog/reharmonising.pl} says of changes to them. */
final class SheetChords {
  /** The name of the term for keeping to the sheet. */
  static final String TERM = "lead sheet";

  private static final String FILE = "reharmonising.pl";
  private static final double NEAR = 1e-3;

  /**
   * A chord of the sheet among its neighbours. {@code part} is that of {@code reharmonisation/6}.
   */
  private record Context(Chord old, List<Chord> following, String part, Key key) {}

  /**
   * A chord that may stand at a slot.
   *
   * @param simpler whether it is plainer than the sheet's
   * @param moves the semitones by which its root must rise to the next chord; none if it may go
   *     anywhere
   */
  private record Offer(double score, boolean simpler, Set<Integer> moves) {
    Offer scoring(double other) {
      return new Offer(other, simpler, moves);
    }
  }

  final Piece sheet;
  private final Prolog prolog;
  private final Style style;
  private final Texture texture;

  /** The chords by their onsets, with repetitions merged. */
  private final NavigableMap<Double, Chord> changes;

  private final Map<Context, Map<Chord, Offer>> offers = new HashMap<>();
  private final Map<List<Object>, Boolean> clashes = new HashMap<>();
  private final Map<String, Set<Integer>> resolutions;
  private final double unrelated;
  private final double clash;

  SheetChords(Prolog prolog, Piece sheet, Style style) {
    this.prolog = prolog;
    this.sheet = sheet;
    this.style = style;
    texture = sheet.texture().orElseThrow();
    changes = changesOf(sheet);
    prolog.loadLibrary(FILE);
    unrelated = number("change_score", new Atom(style.toString()), new Atom("chromatic"));
    clash = number("clash_score");
    resolutions =
        prolog.facts("resolves_by(_, _)").stream()
            .collect(
                Collectors.groupingBy(
                    fact -> Expect.text(fact.arg(0)),
                    Collectors.mapping(fact -> Expect.count(fact.arg(1)), Collectors.toSet())));
  }

  static void install(Prolog prolog) {
    prolog.addToLibrary(FILE, () -> Bundled.text("prolog/" + FILE).text());
  }

  private static double number(Term term) {
    return Double.parseDouble(term.toString());
  }

  /** The last argument of a predicate that is given the others, or 0 if it fails. */
  private double number(String predicate, Term... given) {
    Var result = new Var();
    return prolog
        .first(
            result,
            Struct.of(
                predicate, Stream.concat(Stream.of(given), Stream.of(result)).toArray(Term[]::new)))
        .map(SheetChords::number)
        .orElse(0.0);
  }

  static NavigableMap<Double, Chord> changesOf(Piece piece) {
    Texture own = piece.texture().orElseThrow();
    NavigableMap<Double, Chord> changes = new TreeMap<>();
    IntStream.of(piece.changes())
        .forEach(index -> changes.put(own.start(index), piece.chord(index)));
    return changes;
  }

  private static List<Chord> after(NavigableMap<Double, Chord> chords, double time) {
    return chords.tailMap(time, false).values().stream()
        .limit(2)
        .takeWhile(Chord::hasRoot)
        .toList();
  }

  private Optional<Context> context(MelodySlot slot) {
    Map.Entry<Double, Chord> old = changes.floorEntry(slot.start() + NEAR);
    if (old == null || !old.getValue().hasRoot()) {
      return Optional.empty();
    }
    double end =
        Objects.requireNonNullElse(changes.higherKey(old.getKey()), texture.start(sheet.size()));
    boolean first = slot.start() < old.getKey() + NEAR;
    String part = "early";
    if (slot.end() > end - NEAR) {
      part = first ? "whole" : "last";
    } else if (!first && end - slot.start() < slot.position().metre().quarters() + NEAR) {
      part = "late";
    }
    return Optional.of(new Context(old.getValue(), after(changes, old.getKey()), part, slot.key()));
  }

  private static Term terms(List<Chord> chords, Key key) {
    return Lists.of(chords.stream().map(chord -> MusicTerms.chord(chord, key)).toList());
  }

  private Map<Chord, Offer> offers(Context at) {
    Var substitute = new Var();
    Var kind = new Var();
    Var score = new Var();
    Atom idiom = new Atom(style.toString());
    Term goal =
        Struct.of(
            ",",
            Struct.of(
                "reharmonisation",
                idiom,
                MusicTerms.chord(at.old, at.key),
                terms(at.following, at.key),
                new Atom(at.part),
                substitute,
                kind),
            Struct.of("change_score", idiom, kind, score));
    Map<Chord, Offer> found = new LinkedHashMap<>();
    for (Term answer : prolog.findAll(Struct.of("offer", substitute, kind, score), goal)) {
      Note root = at.old.root().plus(MusicTerms.toInterval(answer.arg(0).arg(0)));
      Chord chord =
          Chord.of(
              root,
              Lists.items(answer.arg(0).arg(1)).stream().map(MusicTerms::toInterval).toList(),
              root.plus(MusicTerms.toInterval(answer.arg(0).arg(2))));
      if (number(answer.arg(2)) > unrelated) {
        found.putIfAbsent(
            root.equals(at.old.root()) ? chord : Spelling.onChart(chord, at.key),
            new Offer(
                number(answer.arg(2)),
                prolog.holds(Struct.of("simplifies", answer.arg(1))),
                resolutions.getOrDefault(Expect.text(answer.arg(1)), Set.of())));
      }
    }
    found.put(
        at.old,
        new Offer(
            number("keeping_score", idiom, MusicTerms.chord(at.old, at.key)), false, Set.of()));
    return found;
  }

  /**
   * Offers the sheet's chords and their substitutes, and counts against any other.
   *
   * @param plain whether the substitutes are just those that make a chord plainer, which are then
   *     preferred
   */
  Nudge nudge(boolean plain) {

    Map<Integer, Map<Chord, Offer>> byIndex = new HashMap<>();
    return new Nudge() {
      @Override
      public String name() {
        return TERM;
      }

      @Override
      public Set<Double> cuts() {
        return changes.keySet();
      }

      private Map<Chord, Offer> at(MelodySlot slot) {
        return byIndex.computeIfAbsent(
            slot.index(), index -> offers(slot, plain, byIndex.getOrDefault(index - 1, Map.of())));
      }

      @Override
      public List<Chord> candidates(MelodySlot slot) {
        return List.copyOf(at(slot).keySet());
      }

      @Override
      public double score(MelodySlot slot, Chord chord) {
        Offer own = at(slot).get(chord);
        return at(slot).isEmpty()
            ? 0
            : Math.max(1, MelodyVersions.halfBars(slot)) * (own == null ? unrelated : own.score);
      }

      @Override
      public double link(MelodySlot slot, Chord before, Chord chord) {
        Offer earlier = byIndex.getOrDefault(slot.index() - 1, Map.of()).get(before);
        if (earlier == null
            || earlier.moves.isEmpty()
            || before.equals(chord)
            || !chord.hasRoot()) {
          return 0;
        }
        return earlier.moves.contains(before.root().upTo(chord.root()).semitones())
                || earlier.moves.contains(before.root().upTo(chord.bass()).semitones())
            ? 0
            : unrelated;
      }
    };
  }

  /**
   * {@code before} has those of the slot before, which the plain version may hold through a passing
   * chord.
   */
  private Map<Chord, Offer> offers(MelodySlot slot, boolean plain, Map<Chord, Offer> before) {
    Map<Chord, Offer> own = new LinkedHashMap<>();
    context(slot)
        .ifPresent(
            at -> {
              Map<Chord, Offer> all = offers.computeIfAbsent(at, this::offers);
              // The opening says what the key is, so it keeps its root.
              boolean opens = slot.position().bar() == 1 && slot.position().beat() == 1;
              all.forEach(
                  (chord, offer) -> {
                    if (chord.equals(at.old)) {
                      // Where there is a plainer form, the plain version pays to keep the sheet's.
                      own.put(
                          chord,
                          !plain
                              ? offer
                              : offer.scoring(
                                  all.values().stream().anyMatch(Offer::simpler)
                                      ? unrelated / 2
                                      : 0));
                    } else if (plain
                        ? offer.simpler
                        : !opens || MelodyVersions.sameRoot(chord, at.old)) {
                      own.put(
                          chord,
                          offer.scoring(
                              (plain ? 0 : offer.score) + (clashes(slot, chord) ? clash : 0)));
                    }
                  });
              if (plain
                  && at.part.equals("whole")
                  && slot.position().weight() < 0.5
                  && !at.following.isEmpty()) {
                before.forEach(own::putIfAbsent);
              }
            });
    return own;
  }

  private boolean clashes(MelodySlot slot, Chord chord) {
    return slot.notes().stream()
        .max(
            Comparator.comparingDouble(
                note -> Math.min(note.end(), slot.end()) - Math.max(note.start(), slot.start())))
        .map(note -> RootedCode.pitchClass(note.pitch() - chord.root().pitchClass()))
        .filter(
            above ->
                clashes.computeIfAbsent(
                    List.of(chord.tones(), above),
                    fresh ->
                        prolog.holds(
                            Struct.of("melody_clash", MusicTerms.chord(chord), Int.of(above)))))
        .isPresent();
  }

  /** Each place where a harmonisation of the melody has another chord than the sheet, in order. */
  List<SheetChange> substitutes(Piece revised) {
    NavigableMap<Double, Chord> chosen = changesOf(revised);
    Texture own = revised.texture().orElseThrow();
    NavigableSet<Double> times = new TreeSet<>(chosen.keySet());
    times.addAll(changes.keySet());
    List<SheetChange> found = new ArrayList<>();
    for (double time : times.headSet(own.start(revised.size()))) {
      Map.Entry<Double, Chord> old = changes.floorEntry(time);
      Map.Entry<Double, Chord> now = chosen.floorEntry(time);
      if (old == null
          || now == null
          || !old.getValue().hasRoot()
          || !now.getValue().hasRoot()
          || soundAlike(old.getValue(), now.getValue())) {
        continue;
      }
      int index = own.chordAt(time);
      List<Chord> following = after(chosen, time);
      Map.Entry<Double, Chord> earlier = changes.lowerEntry(old.getKey());
      boolean goesOn =
          now.getKey() < time
              && earlier != null
              && MelodyVersions.sameRoot(earlier.getValue(), now.getValue())
              && !MelodyVersions.sameRoot(old.getValue(), now.getValue());
      String kind =
          goesOn
              ? SheetChange.LEFT_OUT
              : kind(old.getValue(), now.getValue(), following, revised.localKey(index));
      found.add(
          new SheetChange(
              new Passage(revised, index, index),
              own.score().position(time, time),
              old.getValue(),
              now.getValue(),
              kind,
              goesOn ? "held over from before" : words(kind, following)));
    }
    return found;
  }

  static boolean soundAlike(Chord one, Chord other) {
    return one.equals(other)
        || (one.hasRoot()
            && other.hasRoot()
            && one.root().pitchClass() == other.root().pitchClass()
            && one.bass().pitchClass() == other.bass().pitchClass()
            && one.pitchClasses().equals(other.pitchClasses()));
  }

  private String kind(Chord old, Chord now, List<Chord> following, Key key) {
    Var kind = new Var();
    return prolog
        .first(
            kind,
            Struct.of(
                "change_kind",
                MusicTerms.chord(old, key),
                MusicTerms.chord(now, key),
                terms(following, key),
                kind))
        .map(Expect::text)
        .orElse("chromatic");
  }

  private String words(String kind, List<Chord> following) {
    Var words = new Var();
    String text =
        prolog
            .first(words, Struct.of("change_words", new Atom(kind), words))
            .map(Expect::text)
            .orElse(kind.replace('_', ' '));
    text = following.isEmpty() ? text : text.replace("{next}", following.get(0).toString());
    return following.size() < 2 ? text : text.replace("{goal}", following.get(1).toString());
  }
}
