package org.harmolog.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmolog.analysis.Analyser;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Certainty;
import org.harmolog.analysis.ChordRole;
import org.harmolog.explain.Claim;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Numbers;
import org.harmolog.io.Prose;
import org.harmolog.music.Chord;
import org.harmolog.music.Note;
import org.harmolog.music.Score;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.NoteRoles;
import org.harmolog.recognize.NumeralEvidence;
import org.harmolog.recognize.Transcription;
import org.harmolog.theory.StackedChord;

/** Why a chord was found in a recording or a score, in lines that could be read aloud. */
final class HeardWords {
  /** A second reason is given if it weighs this share of the first. */
  private static final double WORTH_ADDING = 0.3;

  /** Of the notes outside a chord, so many kinds are named. */
  private static final int MOST_KINDS = 3;

  /** The recognisers' headings for their terms, where those are no phrases already. */
  private static final Map<String, String> TOPICS =
      Map.ofEntries(
          Map.entry("sound", "the sound itself"),
          Map.entry("key", "the key"),
          Map.entry("neighbours", "the chords on each side"),
          Map.entry("sequence", "what usually follows what"),
          Map.entry("repetition", "what is heard where the music repeats"),
          Map.entry("grammar", "the progression that it makes"),
          Map.entry("purity", "how many of the notes belong to it"),
          Map.entry("coverage", "how fully its notes sound"),
          Map.entry("bass", "the bass"),
          Map.entry("accent", "its place in the bar"),
          Map.entry("voice leading", "how the notes are reached and left"),
          Map.entry("other", "the model's other rules"),
          Map.entry("a root that does not sound nearby", "which of the two roots sounds"),
          Map.entry("that a chord begins here", "where the chord begins"));

  private final TranscriptionService.Explained heard;
  private final Transcription transcription;
  private final Comparison comparison;
  private final int index;
  private final Analysis analysis;
  private final Analyser analyser;

  /** The analysis is that of the transcription's piece. */
  HeardWords(TranscriptionService.Explained heard, Analysis analysis, Analyser analyser) {
    this.heard = heard;
    this.transcription = heard.transcription();
    this.comparison = heard.comparison();
    this.index = heard.index();
    this.analysis = analysis;
    this.analyser = analyser;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(description());
    if (heard.keyAsked()) {
      NumeralEvidence.KeyComparison key = heard.key().orElseThrow();
      lines.subList(1, lines.size()).clear();
      lines.add(keyVerdict(key));
      lines.addAll(key.remarks());
      if (isRivalNamed()) {
        lines.add(verdict());
      }
      return lines;
    }
    lines.add(verdict());
    sureness().ifPresent(lines::add);
    key().ifPresent(lines::add);
    return lines;
  }

  /** What the chord is, and then its notes and where it goes. */
  private List<String> description() {
    if (!comparison.chord().hasRoot()) {
      return List.of("No chord is heard here.");
    }
    ChordRole role = new ChordRole(analyser, analysis, analysis.placeOf(index), this::numeral);
    List<String> lines = new ArrayList<>(List.of(role.identity()));
    transcription.score().flatMap(source -> notes(source.score())).ifPresent(lines::add);
    lines.addAll(role.course());
    return lines;
  }

  /** Whether the rival is a chord that the model would not have picked by itself. */
  private boolean isRivalNamed() {
    Chord rival = comparison.rival();
    return !rival.equals(comparison.chord())
        && !rival.equals(transcription.explain(index, Optional.empty()).rival());
  }

  /** A score has the numerals that {@code transcribe} gives it. */
  private String numeral(Reading reading) {
    return transcription.numerals().isEmpty()
        ? reading.figured()
        : transcription.numerals().get(reading.index());
  }

  private Optional<String> notes(Score score) {
    Map<String, Set<Note>> byRole = new LinkedHashMap<>();
    for (NoteRoles.Role note :
        new NoteRoles(transcription.piece(), score).under(index, comparison.chord())) {
      byRole.computeIfAbsent(note.role(), role -> new LinkedHashSet<>()).add(note.name());
    }
    Set<Note> sounding = byRole.remove(NoteRoles.CHORD_TONE);
    if (sounding == null) {
      return Optional.empty();
    }
    List<Note> tones =
        comparison.chord().notes().stream()
            .filter(
                tone -> sounding.stream().anyMatch(note -> note.pitchClass() == tone.pitchClass()))
            .toList();
    String others =
        byRole.entrySet().stream()
            .limit(MOST_KINDS)
            .map(role -> "; " + outside(role.getValue(), role.getKey()))
            .collect(Collectors.joining());
    return Optional.of(
        "The score has its "
            + Prose.list(tones)
            + ", with "
            + comparison.chord().bass()
            + " in the bass"
            + others
            + ".");
  }

  private static String outside(Set<Note> notes, String role) {
    String kind = role.replaceFirst("^other ", "");
    return Prose.list(notes)
        + (notes.size() == 1 ? " is " + Prose.withArticle(kind) : " are " + kind + "s");
  }

  private String verdict() {
    Chord other = comparison.rival();
    String rival =
        other.hasRoot()
            ? StackedChord.asOnLeadSheet(other)
                + heard.rivalNumeral().map(numeral -> " (" + numeral + ")").orElse("")
            : "silence";
    Claim margin = comparison.margin();
    if (margin.parts().isEmpty()) {
      return "The model does not tell " + rival + " from it.";
    }
    if (!comparison.broken().isEmpty()) {
      return Prose.capitalised(rival)
          + (margin.share() < 0 ? " would fit better, but it" : "")
          + " would break "
          + Prose.list(comparison.broken())
          + ".";
    }
    if (comparison.ruledOut()) {
      return rival + " is ruled out, since too few of its notes sound.";
    }
    if (Certainty.isTie(margin.share())) {
      return Prose.capitalised(rival) + " fits just as well.";
    }
    String told = rival + difference().map(notes -> ", which " + notes).orElse("");
    if (margin.share() > 0) {
      return "It fits better than " + told + because(margin) + ".";
    }
    return Prose.capitalised(told)
        + (told.equals(rival) ? "" : ",")
        + " would fit better"
        + because(margin)
        + ".";
  }

  /** The one or two terms that speak most for the winner. */
  private static String because(Claim margin) {
    double side = Math.signum(margin.share());
    List<Claim> terms =
        margin.parts().stream()
            .sorted(Comparator.comparingDouble(term -> -side * term.share()))
            .toList();
    double least = WORTH_ADDING * side * terms.get(0).share();
    return ", mainly because of "
        + terms.stream()
            .limit(2)
            .filter(term -> side * term.share() >= least)
            .map(term -> TOPICS.getOrDefault(term.rule(), term.rule()))
            .collect(Collectors.joining(", and of "));
  }

  /** A confidence is calibrated and a margin is not, so the margin only stands in for it. */
  private Optional<String> sureness() {
    double margin = comparison.margin().share();
    OptionalDouble confidence = transcription.confidence(index);
    // A chord that loses to its rival is there because a correction holds it.
    if (confidence.isPresent() && (margin >= 0 || confidence.getAsDouble() < 0.5)) {
      return Optional.of(
          "This reading is " + Certainty.ofProbability(confidence.getAsDouble()) + ".");
    }
    return Certainty.isTie(margin) || comparison.ruledOut()
        ? Optional.empty()
        : Optional.of(
            Certainty.ofMargin(margin, margin > 0 ? comparison.chord() : comparison.rival()));
  }

  private static String keyVerdict(NumeralEvidence.KeyComparison key) {
    if (key.rival().equals(key.key())) {
      return key.key() + " is the key that this passage is taken to be in.";
    }
    if (key.margin().parts().isEmpty()) {
      return "The model does not tell " + key.rival() + " from " + key.key() + ".";
    }
    double margin = key.margin().share();
    return (margin >= 0
            ? key.key() + " suits this passage better than " + key.rival()
            : key.rival() + " would suit this passage better than " + key.key())
        + because(key.margin())
        + ": "
        + Numbers.odds(margin)
        + ".";
  }

  private Optional<String> key() {
    if (heard.key().isEmpty()) {
      return Certainty.ofHomeKey(analysis.piece())
          .filter(doubt -> analysis.piece().localKey(index).equals(analysis.piece().key()));
    }
    NumeralEvidence.KeyComparison key = heard.key().get();
    double margin = key.margin().share();
    if (key.margin().parts().isEmpty() || heard.keyAsked()) {
      return Optional.empty();
    }
    return Certainty.isClear(margin)
        ? Optional.empty()
        : Optional.of(
            "The key is in doubt: this passage could also be heard in " + key.rival() + ".");
  }

  /** The notes to listen for, to tell the rival from the chord. */
  private Optional<String> difference() {
    Chord own = comparison.chord();
    Chord other = comparison.rival();
    if (!own.hasRoot() || !other.hasRoot()) {
      return Optional.empty();
    }
    String added = onlyIn(other, own);
    String dropped = onlyIn(own, other);
    if (!added.isEmpty()) {
      return Optional.of(
          dropped.isEmpty() ? "adds " + added : "has " + added + " in place of " + dropped);
    }
    if (!dropped.isEmpty()) {
      return Optional.of("lacks " + dropped);
    }
    return own.bass().equals(other.bass())
        ? Optional.empty()
        : Optional.of("has " + other.bass() + " in the bass");
  }

  private static String onlyIn(Chord chord, Chord other) {
    return Prose.list(
        chord.notes().stream()
            .filter(
                note ->
                    other.notes().stream()
                        .noneMatch(shared -> shared.pitchClass() == note.pitchClass()))
            .toList());
  }
}
