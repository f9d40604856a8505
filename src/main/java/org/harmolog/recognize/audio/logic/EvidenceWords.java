package org.harmolog.recognize.audio.logic;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.music.Note;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;
import org.jspecify.annotations.Nullable;

/** Says a constant of {@link TheoryEvidence} or {@link NetworkEvidence} as a musician would. */
final class EvidenceWords {
  private static final FactFile WORDS = new FactFile(Bundled.text("prolog/evidence.pl"));
  private static final List<Term> MOVES =
      new FactFile(Bundled.text("prolog/words.pl")).of("root_move_", 3);
  private static final Pattern MOVE = Pattern.compile("(\\w+)(?: up (\\d+))? to (its )?(\\w+)");
  private static final Pattern DEGREE = Pattern.compile("(\\w+)(?: on (\\S+))? in (major|minor)");
  private static final Pattern LEVEL = Pattern.compile("([A-Za-z]+)(\\d)");

  private EvidenceWords() {}

  /** One that is not known, as a user's network may have, stays as it is. */
  static String of(String constant) {
    Matcher move = MOVE.matcher(constant);
    if (move.matches()) {
      int up = move.group(2) == null ? -1 : Integer.parseInt(move.group(2));
      return word(move.group(1))
          + way(up)
          + " to "
          + word(move.group(4))
          + (up == 0 || move.group(3) != null ? " on the same root" : "");
    }
    Matcher degree = DEGREE.matcher(constant);
    if (degree.matches()) {
      return numeral(degree.group(1), degree.group(2)) + " in a " + degree.group(3) + " key";
    }
    return level(constant).orElseGet(() -> word(constant));
  }

  private static String word(String constant) {
    return WORDS.of("evidence_words", 2).stream()
        .filter(fact -> fact.arg(0).is(constant, 0))
        .map(fact -> Expect.text(fact.arg(1)))
        .findFirst()
        .orElse(constant.replace('_', ' '));
  }

  private static String way(int semitones) {
    return MOVES.stream()
        .filter(fact -> Expect.count(fact.arg(0)) == semitones)
        .map(fact -> " " + Expect.text(fact.arg(1)) + " " + Expect.text(fact.arg(2)))
        .findFirst()
        .orElse("");
  }

  private static String numeral(String shape, @Nullable String degree) {
    return IntStream.range(0, RootedCode.ROOTS)
        .filter(semitones -> Note.C.upTo(Note.ofPitchClass(semitones)).toString().equals(degree))
        .mapToObj(
            semitones ->
                ChordKinds.CATEGORIES.numeral(ChordKinds.CATEGORIES.numberOf(shape), semitones))
        .findFirst()
        .orElse(word(shape));
  }

  private static Optional<String> level(String constant) {
    Matcher level = LEVEL.matcher(constant);
    return WORDS.of("evidence_levels", 3).stream()
        .filter(fact -> level.matches() && fact.arg(0).is(level.group(1), 0))
        .flatMap(
            fact ->
                Lists.items(fact.arg(2)).stream()
                    .skip(Integer.parseInt(level.group(2)))
                    .map(word -> Expect.text(fact.arg(1)).replace("~w", Expect.text(word))))
        .findFirst();
  }
}
