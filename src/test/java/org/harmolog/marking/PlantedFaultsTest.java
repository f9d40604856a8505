package org.harmolog.marking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generated exercises: correct ones have no findings, and each planted fault is found alone and in
 * its bar.
 */
class PlantedFaultsTest {
  private static final int ROUNDS = Integer.getInteger("marking.rounds", 1);
  private static final List<String> FAULTS =
      List.of(
          "parallel_fifths",
          "parallel_octaves",
          "contrary_fifths",
          "unresolved_seventh",
          "unresolved_leading_note",
          "doubled_leading_note",
          "voice_crossing",
          "spacing");

  @TempDir Path folder;

  private static Map<String, List<String>> findings(Object... args) {
    Fixtures.Run run = Cli.run(args);
    assertEquals(0, run.status(), run.err());
    Map<String, List<String>> found = new TreeMap<>();
    for (JsonElement element : run.json().getAsJsonArray("findings")) {
      JsonObject finding = element.getAsJsonObject();
      found
          .computeIfAbsent(finding.get("title").getAsString(), title -> new ArrayList<>())
          .add(finding.get("rule").getAsString() + " " + finding.get("bar").getAsInt());
    }
    return found;
  }

  private static void assertSameFindings(
      Map<String, List<String>> expected, Map<String, List<String>> found) {
    assertEquals(
        List.of(),
        Stream.concat(expected.keySet().stream(), found.keySet().stream())
            .distinct()
            .filter(title -> !Objects.equals(expected.get(title), found.get(title)))
            .map(title -> title + ": " + expected.get(title) + " but " + found.get(title))
            .toList());
  }

  @Test
  void inEveryLayout() throws IOException {
    Random random = new Random(1);
    Map<String, List<String>> planted = new TreeMap<>();
    for (PartSong.Layout layout : PartSong.Layout.values()) {
      for (int round = 0; round < ROUNDS; round++) {
        Files.writeString(
            folder.resolve(layout + "-" + round + ".musicxml"),
            PartSong.correct(random).musicXml(layout));
        for (String fault : FAULTS) {
          // Block chords cannot show that voices cross.
          if (!fault.equals("voice_crossing")
              || layout == PartSong.Layout.OPEN
              || layout == PartSong.Layout.VOICES) {
            // Nor do three voices on two notes show which of them is doubled.
            PartSong song =
                faulty(
                    fault,
                    random,
                    own ->
                        layout != PartSong.Layout.KEYBOARD
                            || own.chords().stream()
                                .allMatch(chord -> Set.copyOf(chord.subList(0, 3)).size() == 3));
            String title = layout + "-" + round + "-" + fault;
            Files.writeString(folder.resolve(title + ".musicxml"), song.musicXml(layout));
            planted.put(title, song.faults());
          }
        }
      }
    }
    assertSameFindings(planted, findings("check", folder, "--json", "--no-cache"));
  }

  private static PartSong faulty(String fault, Random random, Predicate<PartSong> wanted) {
    return Stream.generate(() -> PartSong.correct(random).with(fault, random))
        .limit(200)
        .flatMap(Optional::stream)
        .filter(wanted)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void amongTypedNumerals() throws IOException {
    Random random = new Random(2);
    Path answers = Files.createDirectory(folder.resolve("answers"));
    Path scores = Files.createDirectory(folder.resolve("scores"));
    Map<String, List<String>> planted = new TreeMap<>();
    for (int round = 0; round < 15 * ROUNDS; round++) {
      PartSong song = PartSong.correct(random);
      List<PartSong.Step> steps = new ArrayList<>(song.steps());
      int at = random.nextInt(steps.size());
      PartSong.Step other = Fixtures.pick(random, PartSong.correct(random).steps());
      // V43 may be said of the notes of viio6.
      if (round % 3 > 0
          && !other.equals(steps.get(at))
          && !(other.major() + steps.get(at).major()).equals("V43viio6")) {
        steps.set(at, other);
        planted.put("e" + round, List.of(String.valueOf(at / 2 + 1)));
      }
      Files.writeString(
          scores.resolve("e" + round + ".musicxml"), song.musicXml(PartSong.Layout.BLOCKS));
      Files.writeString(
          answers.resolve("e" + round + ".txt"),
          new PartSong(song.key(), steps, song.chords()).numerals());
    }
    Map<String, List<String>> found =
        findings("check", scores, "--against", answers, "--json", "--no-cache");
    found.values().forEach(own -> own.replaceAll(finding -> finding.replaceFirst(".* ", "")));
    assertSameFindings(planted, found);
  }

  /**
   * It knows no exceptions, so its script leaves out those across a fermata or in a repeated chord.
   */
  @Test
  void music21FindsTheSameConsecutives() throws Exception {
    Random random = new Random(3);
    for (int round = 0; round < 4 * ROUNDS; round++) {
      Files.writeString(
          folder.resolve("e" + round + ".musicxml"),
          faulty(FAULTS.get(round % 3), random, song -> true).musicXml(PartSong.Layout.OPEN));
    }
    Fixtures.Run run =
        Fixtures.exec(
            Path.of("."),
            Fixtures.program("python-music21"),
            "-W",
            "ignore",
            "src/test/resources/peers/voices.py",
            "consecutives",
            folder.toString());
    assertEquals(0, run.status(), run.err());
    Map<String, List<String>> theirs = new TreeMap<>();
    run.out()
        .lines()
        .map(line -> line.split(" ", 2))
        .forEach(
            cells -> theirs.computeIfAbsent(cells[0], title -> new ArrayList<>()).add(cells[1]));
    Map<String, List<String>> ours = new TreeMap<>();
    for (JsonElement element :
        Cli.run(
                "check",
                folder,
                "--json",
                "--no-cache",
                "--off",
                "all",
                "--on",
                "parallel_fifths,parallel_octaves,contrary_fifths,contrary_octaves")
            .json()
            .getAsJsonArray("findings")) {
      JsonObject finding = element.getAsJsonObject();
      ours.computeIfAbsent(
              Path.of(finding.get("file").getAsString()).getFileName().toString(),
              title -> new ArrayList<>())
          .add(
              finding.get("rule").getAsString().replaceFirst(".*_", "")
                  + " "
                  + finding.get("bar").getAsInt());
    }
    Stream.of(theirs, ours).forEach(all -> all.values().forEach(Collections::sort));
    assertTrue(
        theirs.keySet().stream().filter(name -> name.startsWith("bwv")).count() >= 3,
        theirs.toString());
    assertSameFindings(theirs, ours);
  }
}
