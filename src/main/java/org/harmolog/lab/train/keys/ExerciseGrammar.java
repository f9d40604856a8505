package org.harmolog.lab.train.keys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.LogScores;
import org.harmolog.io.FactFile;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * Draws short pieces with their keys from a weighted grammar. {@code experiments/exercises.pl} is
 * one, and says how it is written.
 */
public final class ExerciseGrammar {
  /** The genre of a piece that training shows only whole. */
  public static final String GENRE = "exercise";

  private static final Key MAJOR = Key.parse("C major");
  private static final Key MINOR = Key.parse("A minor");
  private static final Pattern NAME = Pattern.compile("[a-z][a-z_]*");
  private static final Map<String, Double> PACES =
      Map.of("!halves", 0.5, "!quarters", 0.25, "!twos", 2.0);
  private static final int MOST_WORDS = 500;

  /** So many draws in a row that give nothing new enough show that a grammar has run dry. */
  private static final int MOST_TRIES = 100;

  private record Rule(String mode, double weight, List<String> words) {}

  private final TextFile file;
  private final Map<String, List<Rule>> rules = new HashMap<>();
  private final List<ChangeList> reserved = new ArrayList<>();
  private final SplittableRandom random;

  private ExerciseGrammar(TextFile file, long seed) {
    this.file = file;
    random = new SplittableRandom(seed);
  }

  /** The exercises that a grammar asks for. The same seed gives the same ones. */
  public static List<Piece> draw(TextFile file, long seed) {
    ExerciseGrammar grammar = new ExerciseGrammar(file, seed);
    FactFile facts = new FactFile(file);
    facts.forEach("rule", 4, grammar::add);
    facts.forEach(
        "reserved", 1, fact -> grammar.reserved.add(ChangeList.parse(Expect.atom(fact.arg(0)))));
    List<Piece> pieces = new ArrayList<>();
    facts.forEach("exercises", 4, fact -> grammar.draw(fact, pieces));
    if (pieces.isEmpty()) {
      throw file.error(1, "no fact exercises(Name, Style, Mode, Count) asks for any exercise");
    }
    return pieces;
  }

  private void add(Term fact) {
    String mode = Expect.atom(fact.arg(1));
    FactFile.oneOf(List.of("major", "minor", "any"), mode);
    double weight = Expect.number(fact.arg(2));
    if (weight <= 0) {
      throw new IllegalArgumentException("a rule's weight must be above 0");
    }
    for (Term words : Lists.items(fact.arg(3))) {
      rules
          .computeIfAbsent(Expect.atom(fact.arg(0)), name -> new ArrayList<>())
          .add(
              new Rule(
                  mode,
                  weight,
                  Pattern.compile("\\S+")
                      .matcher(Expect.atom(words))
                      .results()
                      .map(MatchResult::group)
                      .toList()));
    }
  }

  private void draw(Term request, List<Piece> pieces) {
    String name = Expect.atom(request.arg(0));
    String style = Expect.atom(request.arg(1));
    FactFile.oneOf(Stream.of(Style.values()).map(Style::toString).toList(), style);
    Key home = KeyCode.modeNamed(request.arg(2)) == KeyCode.MINOR ? MINOR : MAJOR;
    int wanted = pieces.size() + Expect.count(request.arg(3));
    for (int tries = 0; pieces.size() < wanted; tries++) {
      Draft draft = new Draft(home);
      draft.expand(name);
      Piece piece =
          new Piece(
              name + " " + (pieces.size() + 1),
              Map.of("genre", GENRE, TonalTrainer.STYLE_LABEL, style),
              HomeKey.given(home),
              new Piece.Origin(file.name(), 1),
              draft.events());
      ChangeList drawn = ChangeList.of(piece);
      if (piece.size() > 0 && reserved.stream().noneMatch(drawn::copies)) {
        pieces.add(piece);
        tries = 0;
      } else if (tries == MOST_TRIES) {
        throw new IllegalArgumentException(name + " gives only empty or reserved exercises");
      }
    }
  }

  /** One exercise, as its words are read from left to right. */
  private final class Draft {
    private final Key home;
    private final List<Chord> chords = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();
    private final List<Double> lengths = new ArrayList<>();

    /** The chords and changes of key so far, and those that each name last stood for. */
    private final List<String> spoken = new ArrayList<>();

    private final Map<String, List<String>> said = new HashMap<>();
    private Key key;
    private double pace = 1;
    private boolean seeksPivot;
    private int words;

    Draft(Key home) {
      this.home = home;
      key = home;
    }

    void expand(String word) {
      if (++words > MOST_WORDS) {
        throw new IllegalArgumentException("an exercise has more than " + MOST_WORDS + " words");
      }
      if (NAME.matcher(word).matches()) {
        int start = spoken.size();
        choose(word).words.forEach(this::expand);
        said.put(word, List.copyOf(spoken.subList(start, spoken.size())));
      } else if (word.startsWith("*")) {
        said.getOrDefault(word.substring(1), List.of()).forEach(this::expand);
      } else {
        spoken.add(word);
        play(word);
      }
    }

    private Rule choose(String name) {
      List<Rule> fitting =
          rules.getOrDefault(name, List.of()).stream()
              .filter(rule -> rule.mode.equals("any") || rule.mode.equals(key.mode().toString()))
              .toList();
      if (fitting.isEmpty()) {
        throw new IllegalArgumentException("there is no rule for " + name + " in " + key.mode());
      }
      return fitting.get(
          LogScores.draw(
              LogScores.normalised(fitting.stream().mapToDouble(Rule::weight).toArray()), random));
    }

    private void play(String word) {
      if (PACES.containsKey(word)) {
        pace = PACES.get(word);
      } else if (word.equals("!home")) {
        key = home;
      } else if (word.startsWith(">") || word.startsWith("^")) {
        Chord tonic = inKey(word.substring(1));
        key =
            new Key(
                tonic.root(),
                ChordKinds.of(tonic).chordClass() == ChordKinds.MINOR ? Mode.MINOR : Mode.MAJOR);
        seeksPivot = word.startsWith(">");
      } else {
        String[] bar = word.split(",", -1);
        for (String symbol : bar) {
          chords.add(inKey(symbol));
          keys.add(key);
          lengths.add(pace < 1 ? pace : pace / bar.length);
          if (seeksPivot) {
            pivot();
          }
        }
      }
    }

    private Chord inKey(String symbol) {
      Chord chord = Chord.parse(symbol);
      if (!chord.hasRoot()) {
        throw new IllegalArgumentException(symbol + " has no root");
      }
      return chord.transposed((key.mode() == Mode.MINOR ? MINOR : MAJOR).tonic().upTo(key.tonic()));
    }

    /**
     * If a key is entered by its dominant or by a foreign chord, the chord before is the pivot,
     * provided that the key has it and it is not the old tonic in root position.
     */
    private void pivot() {
      seeksPivot = false;
      int before = chords.size() - 2;
      if (before < 1) {
        return;
      }
      Chord entry = chords.get(before + 1);
      Chord pivot = chords.get(before);
      Key old = keys.get(before);
      boolean isOldTonic = pivot.root().equals(old.tonic()) && pivot.bass().equals(pivot.root());
      if (!isOldTonic
          && has(key, pivot)
          && (!has(old, entry) || entry.root().equals(key.step(5)))) {
        keys.set(before, key);
      }
    }

    private static boolean has(Key key, Chord chord) {
      return IntStream.rangeClosed(1, 7).mapToObj(key::step).toList().containsAll(chord.notes());
    }

    /** The last chord fills its bar. */
    List<Event> events() {
      List<Event> events = new ArrayList<>();
      double onset = 0;
      for (int i = 0; i < chords.size(); i++) {
        double bars =
            i + 1 < chords.size()
                ? lengths.get(i)
                : Math.ceil(onset + lengths.get(i) - 1e-6) - onset;
        events.add(
            new Event(
                chords.get(i), new Place(Example.position(onset, bars), null, keys.get(i), "")));
        onset += bars;
      }
      return events;
    }
  }
}
