package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmolog.grammar.Constituent;
import org.harmolog.grammar.Ending;
import org.harmolog.grammar.ParseTree;
import org.harmolog.grammar.Reading;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Style;
import org.harmolog.music.Tonality;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.steering.UserRules;

/**
 * All that is said of a piece, or of one path through a lattice. Places count the readings: silence
 * has none, and a held chord has one.
 *
 * @param style the style whose conventions it follows
 * @param grammar the name of the grammar that parsed it
 * @param terms the score by its terms, which add up to {@code score}
 * @param reasons for a path, what the sequence model says of each chord that was chosen
 * @param probability for a path, its share among all the paths that were weighed
 */
public record Analysis(
    Piece piece,
    Style style,
    String grammar,
    ParseTree parse,
    double score,
    Map<String, Double> terms,
    List<Modulation> modulations,
    List<Progression> progressions,
    List<Usage> reasons,
    OptionalDouble probability) {
  /** The term that the confidences of candidate chords add. */
  public static final String EVIDENCE = "evidence";

  /** The place of a cadence takes in at most so many bars before its arrival. */
  private static final int CADENCE_BARS = 2;

  /** A new local key from a place on. Without a pivot the change is direct. */
  public record Modulation(int place, Key from, Key to, Optional<Pivot> pivot) {}

  /** A chord beside a change of key that belongs to both keys, with its numeral in each. */
  public record Pivot(int place, String before, String after) {}

  /**
   * A progression of the catalogue, over the places from {@code from} up to {@code to}.
   *
   * @param kind loop, vamp, schema, sequence or form
   */
  public record Progression(String name, String kind, String title, int from, int to) {}

  /** A cadence over the places from {@code from} up to {@code to}, which ends a phrase. */
  public record Cadence(Ending ending, int from, int to) {
    public String kind() {
      return ending.kind();
    }

    /** As DCML has it, such as {@code PAC}, or the empty string if that cannot be told. */
    public String type() {
      return ending.type();
    }

    public String words() {
      return ending.words();
    }

    /** Why a phrase ends there, as a clause that may follow "because". */
    public String reason() {
      return ending.reason().get();
    }
  }

  /**
   * A cadence, a modulation or a named progression in words, over the places from {@code from} up
   * to {@code to}.
   */
  public record Remark(String text, int from, int to, Passage where) {}

  /** All of those, in the order in which they begin. */
  public List<Remark> remarks() {
    Stream<Remark> named =
        progressions.stream()
            .map(own -> new Remark(own.title, own.from, own.to, passage(own.from, own.to)));
    Stream<Remark> moves =
        modulations.stream()
            .map(
                own ->
                    new Remark(
                        words(own), own.place, own.place + 1, passage(own.place, own.place + 1)));
    Stream<Remark> closes =
        cadences().stream().map(own -> new Remark(own.words(), own.from, own.to, moment(own)));
    return Stream.of(moves, named, closes)
        .flatMap(Function.identity())
        .sorted(Comparator.comparingInt(Remark::from))
        .toList();
  }

  /** Its chords may be held for many bars, but a cadence is heard where it arrives. */
  private Passage moment(Cadence cadence) {
    int arrival = readings().get(cadence.to - 1).index();
    int first =
        Math.max(
            readings().get(cadence.from).index(), readings().get(cadence.from + 1).index() - 1);
    Position from = piece.place(first).position();
    Position to = piece.place(arrival).position();
    return new Passage(
        piece,
        from != null && to != null && to.bar() - from.bar() > CADENCE_BARS ? arrival : first,
        arrival);
  }

  private String words(Modulation modulation) {
    return "modulation to "
        + modulation.to
        + modulation
            .pivot
            .map(
                pivot ->
                    "; the pivot "
                        + readings().get(pivot.place).chord()
                        + " is "
                        + pivot.before
                        + " in "
                        + modulation.from
                        + " and becomes "
                        + pivot.after)
            .orElse(", with no pivot");
  }

  public Constituent tree() {
    return parse.root();
  }

  public List<Reading> readings() {
    return parse.readings();
  }

  public Tonality tonality() {
    return piece.tonality().orElseThrow();
  }

  public List<Cadence> cadences() {
    List<Cadence> cadences = new ArrayList<>();
    for (int place = 0; place < readings().size(); place++) {
      Ending ending = readings().get(place).label().ending();
      if (!ending.equals(Ending.NONE)) {
        cadences.add(new Cadence(ending, place + 1 - ending.chords(), place + 1));
      }
    }
    return cadences;
  }

  public long count(Constituent.Kind kind) {
    return tree().all().stream().filter(node -> node.kind() == kind).count();
  }

  /** The chords that the places from {@code from} up to {@code to} stand for. */
  public Passage passage(int from, int to) {
    List<Reading> readings = readings();
    int last = readings.get(to - 1).index();
    int limit = to < readings.size() ? readings.get(to).index() : piece.size();
    while (last + 1 < limit && piece.chord(last + 1).equals(piece.chord(last))) {
      last++;
    }
    return new Passage(piece, readings.get(from).index(), last);
  }

  /** The tree as {@code analysis/2} gives it. */
  public Term toTerm() {
    return toTerm(tree());
  }

  private Term toTerm(Constituent node) {
    boolean empty = readings().isEmpty();
    return switch (node.kind()) {
      case CHORD -> Struct.of("chord", symbol(node), new Atom(node.numeral()));
      case DELETED -> Struct.of("deleted", symbol(node));
      case INSERTED -> Struct.of("inserted", new Atom(node.numeral()));
      case NODE, PIECE ->
          Struct.of(
              "node",
              new Atom(node.function()),
              new Atom(node.rule()),
              Int.of(empty ? 1 : passage(node.from(), node.to()).first() + 1),
              Int.of(empty ? 0 : passage(node.from(), node.to()).last() + 1),
              Lists.of(node.children().stream().map(this::toTerm).toList()));
    };
  }

  private Atom symbol(Constituent leaf) {
    return new Atom(readings().get(leaf.from()).chord().toString());
  }

  /** One term of the score, or 0. */
  public double term(String name) {
    return terms.getOrDefault(name, 0.0);
  }

  Analysis asPath(double chance, List<Usage> said) {
    return new Analysis(
        piece,
        style,
        grammar,
        parse,
        score,
        terms,
        modulations,
        progressions,
        said,
        OptionalDouble.of(chance));
  }

  /** What a user's weighted rules add to the score of a path, each under its own name. */
  public Map<String, Double> ruleTerms() {
    Map<String, Double> own = new TreeMap<>();
    terms.forEach(
        (name, share) -> {
          if (name.startsWith(UserRules.TERM)) {
            own.put(name.substring(UserRules.TERM.length()), share);
          }
        });
    return own;
  }

  /** What the sequence model and the catalogue add to the score of a path. */
  public double sequenceScore() {
    return term(Chooser.SEQUENCE)
        + term(Chooser.MEMORY)
        + term(Chooser.FORM)
        + term(Chooser.FRAME)
        + term(Chooser.CATALOGUE);
  }

  /** The place of the last chord that begins at or before an index of the piece, or -1. */
  public int placeOf(int index) {
    return (int) readings().stream().filter(reading -> reading.index() <= index).count() - 1;
  }
}
