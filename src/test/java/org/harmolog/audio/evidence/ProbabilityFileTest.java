package org.harmolog.audio.evidence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.cli.Cli;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A weak recogniser's output, as NumPy and pandas save it. */
class ProbabilityFileTest {
  private static final String TUNE = "C Am F G C Am Dm G C";

  /** Each chord lasts two seconds. In a third of the frames, the recogniser prefers another. */
  private static final String WRITER =
      """
      import json, numpy as np, pandas as pd
      notes = 'A Bb B C C# D Eb E F F# G Ab'.split()
      names = [n + ':maj' for n in notes] + [n + ':min' for n in notes] + ['N']
      tune = [names.index(c[0] + (':min' if 'm' in c else ':maj')) for c in '%s'.split()]
      truth, random = np.repeat(tune, 20), np.random.default_rng(1)
      logits = random.normal(0, 1.2, (len(truth), 25))
      logits[np.arange(len(truth)), truth] += 3
      p = np.exp(logits) / np.exp(logits).sum(1, keepdims=True)
      t = np.arange(len(p)) / 10
      print((p.argmax(1) == truth).mean())
      table = pd.DataFrame(p, columns=names)
      table.to_csv('untimed.csv')
      table.insert(0, 'time', t)
      table.to_csv('plain.csv', index=False)
      table.to_csv('european.csv', sep=';', decimal=',', encoding='utf-16', index=False)
      open('units.csv', 'w').write(open('plain.csv').read().replace('\\n', '\\ns' + ',-' * 25 + '\\n', 1))
      np.savetxt('numpy.txt', np.c_[t, p], header=' '.join(['time'] + names))
      np.save('bare.npy', p.astype('>f4'))
      np.savez('named.npz', probabilities=p, labels=names, times=t)
      np.savez_compressed('turned.npz', x=np.asfortranarray(logits.T).astype('f2'), chords=np.array(names, 'S'), hop_length=2205, sr=22050)
      np.savez('pickled.npz', p=p, labels=np.array(names, object), times=t)
      rows = [dict(time=t[i], duration=.1, value=names[c], confidence=p[i, c]) for i in range(len(p)) for c in np.argsort(-p[i])[:8]]
      json.dump(dict(annotations=[dict(namespace='chord', data=rows)]), open('rivals.jams', 'w'))
      open('labels.txt', 'w').write('\\n'.join(names))
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void write() throws Exception {
    Fixtures.Run run =
        Fixtures.exec(folder, Fixtures.python("pandas"), "-c", WRITER.replace("%s", TUNE));
    assertTrue(Double.parseDouble(run.out()) < 0.75, run.out() + run.err());
  }

  private static String chords(Piece piece) {
    return new Passage(piece, 0, piece.size() - 1).symbols(40);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.csv",
        "european.csv",
        "units.csv",
        "numpy.txt",
        "named.npz",
        "turned.npz",
        "rivals.jams"
      })
  void theRulesFindTheTuneInEveryForm(String name) {
    Harmolog harmolog =
        new Harmolog(warning -> assertTrue(warning.contains("logarithms"), warning));
    Piece piece = harmolog.read(folder.resolve(name)).piece(0);
    assertEquals(TUNE, chords(piece));
    assertEquals("C major", piece.key().toString());
    assertEquals(6, piece.place(3).time().start(), 0.3);
  }

  @Test
  void whatAFileLeavesUnsaidIsAskedForAndNeverGuessed() throws IOException {
    assertTrue(Cli.run("chords", folder.resolve("bare.npy")).err().contains("give --columns"));
    assertTrue(
        Cli.run("chords", folder.resolve("pickled.npz"))
            .err()
            .contains("pickled objects are not read"));
    assertTrue(
        Cli.run("chords", folder.resolve("untimed.csv")).err().contains("give --frame-rate"));
    assertTrue(
        Cli.run("find", "ii V I", folder.resolve("untimed.csv"), "--frame-rate", 10)
            .out()
            .contains("Dm G C"));
    assertTrue(
        Cli.run(
                "transcribe",
                folder.resolve("bare.npy"),
                "--frame-rate",
                10,
                "--columns",
                folder.resolve("labels.txt"),
                "--to",
                "lab")
            .out()
            .contains("D:min"));
    Harmolog harmolog = new Harmolog();
    harmolog.useFrames(Files.readAllLines(folder.resolve("labels.txt")), 10);
    assertEquals(TUNE, chords(harmolog.transcribe(folder.resolve("bare.npy")).piece()));
  }

  @Test
  void theReasonsAddUpAndTheGenreIsGiven() {
    JsonObject why =
        Cli.run("explain", folder.resolve("named.npz"), "--at", 3, "--instead", "I", "--json")
            .json();
    assertEquals("Am", why.get("name").getAsString());
    assertTrue(why.get("margin").getAsDouble() > 0);
    assertEquals(
        why.get("margin").getAsDouble(),
        why.getAsJsonArray("terms").asList().stream()
            .mapToDouble(term -> term.getAsJsonObject().get("share").getAsDouble())
            .sum(),
        1e-6);
    assertTrue(Cli.run("classify", folder.resolve("named.npz")).out().contains("popular"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,C,Am,G/0,0.5,0.5,0/0.1,0.5,x,0     | bad.csv:3: 'x' is not a number
      time,C,Am,G/0,0.5,0.5,0/0.1,0.5         | bad.csv:3: the row has 2 cells
      time,C,Am,G,best/0,0.5,NA,0,C           | bad.csv:2: 'NA' is not a number
      time,C,Am,G/1,0.5,0.5,0/0.5,0.5,0.5,0   | bad.csv:3: times are in seconds, and must rise
      time,C,Am,G,loudness/0,0.5,0.5,0,0.3    | bad.csv:1: the column 'loudness' is not a chord
      """)
  void aFaultHasItsLine(String rows, String message) {
    Fixtures.Run run = Cli.run("chords", Fixtures.file("bad.csv", rows.replace('/', '\n')));
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void aColumnOfTextIsPassedOver() {
    Path file =
        Fixtures.file(
            "labelled.csv",
            "time,C,Am,G,best\n0,0.1,0.9,0.0,Am\n2,0.0,0.1,0.9,G\n4,0.0,0.1,0.9,G\n");
    assertEquals(
        List.of("A:min", "G:maj"),
        Cli.run("transcribe", file, "--to", "lab")
            .out()
            .lines()
            .map(line -> line.replaceAll(".*\\s", ""))
            .toList());
  }

  @Test
  void anArrayThatIsCutOffIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve("bare.npy"));
    for (int length : new int[] {3, 9, 60, 500}) {
      Fixtures.Run run =
          Cli.run("chords", Files.write(folder.resolve("cut.npy"), Arrays.copyOf(whole, length)));
      assertTrue(run.err().contains("it may be cut off"), run.err());
    }
  }
}
