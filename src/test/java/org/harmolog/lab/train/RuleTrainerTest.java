package org.harmolog.lab.train;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.Fixtures;
import org.harmolog.grammar.Lattice;
import org.harmolog.inference.LogScores;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.Words;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;
import org.harmolog.theory.Spelling;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.RuleTexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTrainerTest {
  private static final String TUNES =
      "Key: C major\nC | F | Fm | C | Am | F | Fm | C | G | C | F | Fm | C";

  private static String train(Workspace workspace, String name, String text) {
    return new Training(workspace).rules(Fixtures.file(name, text), Optional.empty(), step -> {});
  }

  /**
   * Pieces are drawn from the sequence model, and kept with the chance that the planted weights
   * give them.
   */
  @Test
  void plantedWeightsAreRecovered() {
    Workspace workspace = Fixtures.workspace(TUNES);
    workspace.analysis().useGrammar("pop", Optional.empty());
    Key key = Key.parse("C major");
    Piece outline = workspace.corpus().piece(0);
    SequenceModel model =
        workspace.analysis().expectations().model(outline, IntStream.generate(() -> 0).limit(12));
    List<Chord> chords =
        Lattice.parse(TextFile.of("chart", "?")).places().get(0).stream()
            .map(own -> Spelling.onChart(own.chord(), key))
            .toList();
    Random random = new Random(1);
    List<Piece> pieces = new ArrayList<>();
    while (pieces.size() < 150) {
      List<Chord> drawn = draw(model, chords, random);
      long plagal = count(drawn, 5, 0);
      long dominant = count(drawn, 7, 0);
      if (Math.log(random.nextDouble()) < -1.5 * plagal - 0.6 * dominant) {
        List<Event> events =
            drawn.stream().map(chord -> new Event(chord, new Place(null, null, key, ""))).toList();
        pieces.add(new Piece("drawn", Map.of(), HomeKey.given(key), outline.origin(), events));
      }
    }
    workspace.corpora().use(new Corpus("drawn", pieces));
    List<Double> weights =
        train(workspace, "planted.txt", "0 IV? I?\n0 V? I?\n0 I? V?")
            .lines()
            .skip(1)
            .map(line -> Double.valueOf(line.replaceFirst(" .*", "")))
            .toList();
    assertEquals(-1.5, weights.get(0), 0.4, weights.toString());
    assertEquals(-0.6, weights.get(1), 0.4, weights.toString());
    assertEquals(0, weights.get(2), 0.4, weights.toString());
  }

  private static List<Chord> draw(SequenceModel model, List<Chord> chords, Random random) {
    List<Chord> drawn = new ArrayList<>();
    int[] codes = new int[12];
    while (drawn.size() < codes.length) {
      SequenceModel.Prediction next = model.after(codes, drawn.size(), drawn.size());
      double[] noisy =
          chords.stream()
              .mapToDouble(
                  chord ->
                      next.terms(Words.chord(chord)).sum()
                          - Math.log(-Math.log(random.nextDouble())))
              .toArray();
      Chord chord = chords.get(LogScores.best(noisy));
      if (drawn.isEmpty() || !chord.equals(drawn.get(drawn.size() - 1))) {
        codes[drawn.size()] = Words.chord(chord);
        drawn.add(chord);
      }
    }
    return drawn;
  }

  private static long count(List<Chord> chords, int from, int to) {
    return IntStream.range(1, chords.size())
        .filter(
            i ->
                chords.get(i - 1).root().pitchClass() == from
                    && chords.get(i).root().pitchClass() == to)
        .count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "a.txt; # mine~sigh: 0 IV iv  # 2 bars~forbid V IV; # harmolog_model(rules, 1).~# mine~sigh: W IV iv  # 2 bars~forbid V IV~",
        "a.pl; sigh --> degree(4, maj), degree(4, min).~prefer(0, sigh). % 2 bars; harmolog_model(rules, 1).~sigh --> degree(4, maj), degree(4, min).~prefer(W, sigh). % 2 bars~",
        "a.mln; // sigh~Next(s, t) ^ Chord(s, \"F:maj\") ^ Chord(t, \"F:min\"); // harmolog_model(mln, 1)~~// sigh~W  Next(s, t) ^ Chord(s, \"F:maj\") ^ Chord(t, \"F:min\")~"
      })
  void onlyTheWeightsChangeAndTheFileIsReadBack(String name, String given, String expected) {
    Workspace workspace = Fixtures.workspace(TUNES);
    String fitted = train(workspace, name, given.replace('~', '\n'));
    assertEquals(expected.replace('~', '\n'), fitted.replaceFirst("\\d\\.\\d\\d", "W"));
    UserRules rules =
        workspace
            .steering()
            .rules(new RuleTexts(List.of(), List.of(), List.of(TextFile.of(name, fitted))));
    assertTrue(rules.terms(workspace.corpus().piece(0)).get("your rule sigh") > 3, fitted);
  }

  @Test
  void learnedRulesComeOutAsPreferences() {
    Workspace workspace = Fixtures.workspace(TUNES);
    String fitted =
        new Training(workspace)
            .rules(
                Path.of("src/test/resources/released/1.1.0/weighted.pl"),
                Optional.of("popular"),
                step -> {});
    List<UserRule> rules =
        new Workspace(warning -> {})
            .steering()
            .rules(new RuleTexts(List.of(), List.of(), List.of(TextFile.of("a.pl", fitted))))
            .patterns();
    assertEquals(
        Set.of(UserRule.Force.ONCE),
        rules.stream().map(UserRule::force).collect(Collectors.toSet()));
  }
}
