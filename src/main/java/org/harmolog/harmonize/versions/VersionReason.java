package org.harmolog.harmonize.versions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.harmolog.analysis.Analyser;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Certainty;
import org.harmolog.analysis.ChordRole;
import org.harmolog.explain.Claim;
import org.harmolog.grammar.Reading;
import org.harmolog.harmonize.Harmonised;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.harmonize.MelodySlot;
import org.harmolog.harmonize.Nudge;
import org.harmolog.inference.LogScores;
import org.harmolog.io.InputException;
import org.harmolog.io.Numbers;
import org.harmolog.io.Prose;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Texture;
import org.harmolog.recognize.NoteRoles;
import org.harmolog.sequence.BassModel;
import org.harmolog.steering.UserRules;

/**
 * Why a harmonisation has one of its chords, and why not another.
 *
 * @param index that of the chord in the version's piece
 * @param notes each note of the melody under it, with its role
 * @param plain the reasons, in lines that could be read aloud
 */
public record VersionReason(
    MelodyVersion version,
    int index,
    List<NoteRoles.Role> notes,
    List<String> plain,
    Optional<Rival> rival) {
  /** A term of less than this is not worth a word. */
  private static final double SLIGHT = 0.1;

  /** What it says for a chord that a term favours it. */
  private static final Map<String, String> GROUNDS =
      Map.of(
          Harmoniser.COLOUR,
          "is the more usual form of its chord here",
          Harmoniser.FORM,
          "suits this place in the form better",
          BassModel.TERM,
          "makes the better bass line",
          Harmoniser.NOTES,
          "fits the notes better",
          Harmoniser.CONTEXT,
          "is more usual at such a place in a tune",
          Harmoniser.SUCCESSION,
          "makes the more usual progression",
          Harmoniser.RHYTHM,
          "lets the chords change at more usual times",
          SheetChords.TERM,
          "keeps closer to the lead sheet",
          MelodyVersions.VARIETY,
          "makes this version more its own",
          MelodyVersions.PLAINNESS,
          "is plainer");

  /**
   * The best harmonisation that has another chord there.
   *
   * @param margin by how much the version beats it, as the sum of the differences of their terms
   */
  public record Rival(Chord chord, Piece piece, Claim margin) {}

  public Chord chord() {
    return version.piece().chord(index);
  }

  /** The terms of the score that belong to this chord. */
  public Claim terms() {
    return Claim.sum(
        chord().toString(),
        version.harmonised().termsAt(index).entrySet().stream()
            .map(term -> Claim.of(term.getKey(), "", term.getValue()))
            .toList());
  }

  /**
   * The reasons for a chord that is no silence, against the one named or else the strongest on
   * another root.
   */
  public static VersionReason of(
      MelodyVersions versions,
      MelodyVersion version,
      Analyser analyser,
      int index,
      Optional<Chord> instead) {
    Piece piece = version.piece();
    Chord chord = piece.chord(index);
    Analysis analysis = analyser.analyse(piece);
    ChordRole role = new ChordRole(analyser, analysis, analysis.placeOf(index), Reading::figured);
    NoteRoles roles = new NoteRoles(piece, piece.score().orElseThrow());
    List<NoteRoles.Role> notes = roles.under(index, chord);
    List<String> lines = new ArrayList<>(List.of(role.identity(), fit("It", notes)));
    lines.addAll(role.course());
    version.substitutes().stream()
        .filter(own -> own.place().first() == index)
        .findFirst()
        .ifPresent(
            own -> lines.add("The lead sheet has " + own.from() + " here: " + own.text() + "."));
    boolean held = isHeld(version, index);
    if (held) {
      lines.add("It is held here, as you asked.");
    }
    lines.addAll(rules(versions, version, index, held));
    Optional<Rival> rival = Optional.empty();
    Optional<Chord> other =
        instead.or(() -> held ? Optional.empty() : strongest(versions, version, index));
    if (other.filter(chord::equals).isPresent()) {
      lines.add(chord + " is the chord that was chosen.");
    } else if (other.isPresent()) {
      try {
        rival = Optional.of(rival(version, index, other.get()));
        lines.add(fit(other.get() + " instead", roles.under(index, other.get())));
        lines.addAll(verdict(chord, rival.get()));
      } catch (InputException e) {
        lines.add(other.get() + " cannot stand here: " + e.problem().cause() + ".");
      }
    } else if (!held) {
      lines.add("Your rules allow no chord on another root here.");
    }
    return new VersionReason(version, index, notes, List.copyOf(lines), rival);
  }

  /** Such as {@code It holds C and E of the melody; D is a passing note.} */
  private static String fit(String subject, List<NoteRoles.Role> notes) {
    if (notes.isEmpty()) {
      return subject + " sounds while the melody rests.";
    }
    Map<String, Set<Note>> byRole = new LinkedHashMap<>();
    notes.forEach(
        note ->
            byRole.computeIfAbsent(note.role(), role -> new LinkedHashSet<>()).add(note.name()));
    Set<Note> held = byRole.remove(NoteRoles.CHORD_TONE);
    List<String> parts =
        new ArrayList<>(
            List.of(
                subject
                    + (held == null
                        ? " holds no note of the melody"
                        : " holds the melody's " + Prose.list(held))));
    byRole.forEach(
        (role, names) -> {
          String noun = role.replaceFirst("^other ", "");
          parts.add(
              Prose.list(names)
                  + (names.size() == 1 ? " is " + Prose.withArticle(noun) : " are " + noun + "s"));
        });
    return String.join("; ", parts) + ".";
  }

  private static boolean isHeld(MelodyVersion version, int index) {
    Position at = Objects.requireNonNull(version.piece().place(index).position());
    return version.request().held().stream()
        .map(Harmoniser.Held::position)
        .anyMatch(
            held ->
                held.bar() == at.bar()
                    && held.beat() < at.beat() + at.length()
                    && at.beat() < held.beat() + held.length());
  }

  /** The rules of the user that match at the chord, and what would stand there without any. */
  private static List<String> rules(
      MelodyVersions versions, MelodyVersion version, int index, boolean held) {
    UserRules rules = version.request().rules();
    List<String> lines = new ArrayList<>();
    rules
        .matches(version.piece())
        .forEach(
            (rule, matches) ->
                matches.stream()
                    .filter(match -> match.first() <= index && index <= match.last())
                    .findFirst()
                    .ifPresent(
                        match ->
                            lines.add(
                                "In "
                                    + match.where()
                                    + " it is part of "
                                    + (rule.isHard()
                                        ? rule.toString()
                                        : "your rule '"
                                            + rule.name()
                                            + "', whose weight is "
                                            + Numbers.signed(rule.weight()))
                                    + ".")));
    if (!rules.isEmpty() && !held) {
      Chord free =
          at(
              versions.harmoniser().harmonise(settled(version).with(UserRules.NONE)),
              version,
              index);
      if (!free.equals(version.piece().chord(index))) {
        lines.add("Without your rules, " + free + " would stand here.");
      }
    }
    return lines;
  }

  /** The version's request, in the key and the style that it came to have. */
  private static Harmoniser.Request settled(MelodyVersion version) {
    return version
        .request()
        .with(version.harmonised().style())
        .with(HomeKey.given(version.piece().key()));
  }

  /** The chord of another harmonisation at the time when one of the version's begins. */
  private static Chord at(Harmonised other, MelodyVersion version, int index) {
    double time = version.piece().texture().orElseThrow().start(index);
    return other.piece().chord(Math.max(0, other.piece().texture().orElseThrow().chordAt(time)));
  }

  private static Optional<Chord> strongest(
      MelodyVersions versions, MelodyVersion version, int index) {
    Texture texture = version.piece().texture().orElseThrow();
    Chord own = version.piece().chord(index);
    Nudge ban =
        new Nudge() {
          @Override
          public String name() {
            return "another root";
          }

          @Override
          public double score(MelodySlot slot, Chord chord) {
            boolean here = texture.chordAt((slot.start() + slot.end()) / 2) == index;
            return here && (!chord.hasRoot() || MelodyVersions.sameRoot(chord, own))
                ? LogScores.IMPOSSIBLE
                : 0;
          }
        };
    try {
      return Optional.of(
              at(versions.harmoniser().harmonise(settled(version).with(ban)), version, index))
          .filter(Chord::hasRoot);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Rival rival(MelodyVersion version, int index, Chord chord) {
    Harmonised other = version.harmonised().instead(index, chord);
    Map<String, Double> differences = new LinkedHashMap<>(version.harmonised().terms());
    other.terms().forEach((name, share) -> differences.merge(name, -share, Double::sum));
    return new Rival(
        chord,
        other.piece(),
        Claim.sum(
            version.piece().chord(index) + " against " + chord,
            differences.entrySet().stream()
                .filter(term -> Math.abs(term.getValue()) > 1e-9)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(term -> Claim.of(term.getKey(), "", term.getValue()))
                .toList()));
  }

  /** The weightiest ground on each side, and the odds. */
  private static List<String> verdict(Chord own, Rival rival) {
    double margin = rival.margin.share();
    if (Certainty.isTie(margin)) {
      return List.of("The two are equally good here.");
    }
    List<Claim> terms = rival.margin.parts();
    Claim forOwn = terms.get(0);
    Claim forRival = terms.get(terms.size() - 1);
    List<String> grounds = new ArrayList<>();
    if (forOwn.share() > SLIGHT) {
      grounds.add(own + " " + ground(forOwn.rule()));
    }
    if (forRival.share() < -SLIGHT) {
      grounds.add(margin > 0 ? grounds.size() : 0, rival.chord + " " + ground(forRival.rule()));
    }
    String odds = Certainty.ofMargin(margin, margin > 0 ? own : rival.chord);
    return grounds.isEmpty()
        ? List.of(odds)
        : List.of(String.join(", though ", grounds) + ".", odds);
  }

  private static String ground(String term) {
    if (term.startsWith(UserRules.TERM)) {
      return "does better by your rule '" + term.substring(UserRules.TERM.length()) + "'";
    }
    return GROUNDS.getOrDefault(term, "does better by the " + term);
  }
}
