package org.harmolog.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;

/**
 * A four-part exercise in minims, with a generator of correct ones that knows the rules by
 * arithmetic of its own.
 */
record PartSong(Key key, List<Step> steps, List<List<Integer>> chords) {
  /**
   * A numeral: its root and its bass as steps of the scale from 0, and whether it has a seventh.
   */
  record Step(String major, String minor, int root, int bass, boolean seventh) {
    List<Integer> tones() {
      return IntStream.range(0, seventh ? 4 : 3).mapToObj(i -> (root + 2 * i) % 7).toList();
    }

    boolean leads() {
      return root == 4 || root == 6;
    }
  }

  /** How the voices are laid out. */
  enum Layout {
    OPEN,
    VOICES,
    BLOCKS,
    KEYBOARD
  }

  private static final Step TONIC = new Step("I", "i", 0, 0, false);
  private static final Step TONIC_SIX = new Step("I6", "i6", 0, 2, false);
  private static final Step SUBMEDIANT = new Step("vi", "VI", 5, 5, false);
  private static final Step DOMINANT = new Step("V", "V", 4, 4, false);
  private static final Step SEVENTH = new Step("V7", "V7", 4, 4, true);
  private static final List<Step> PREDOMINANTS =
      List.of(
          new Step("IV", "iv", 3, 3, false),
          new Step("ii6", "iio6", 1, 3, false),
          new Step("ii65", "iiø65", 1, 3, true));
  private static final List<List<Step>> OPENINGS =
      List.of(
          List.of(new Step("V6", "V6", 4, 6, false), TONIC),
          List.of(new Step("V65", "V65", 4, 6, true), TONIC),
          List.of(new Step("viio6", "viio6", 6, 1, false), TONIC_SIX),
          List.of(new Step("V42", "V42", 4, 3, true), TONIC_SIX),
          List.of(new Step("V43", "V43", 4, 1, true), TONIC),
          List.of(SEVENTH, SUBMEDIANT),
          List.of(DOMINANT, TONIC),
          List.of(PREDOMINANTS.get(0), TONIC));
  private static final List<String> KEYS =
      List.of(
          "C major",
          "G major",
          "D major",
          "F major",
          "Bb major",
          "Eb major",
          "A major",
          "A minor",
          "E minor",
          "D minor",
          "G minor",
          "C minor",
          "B minor",
          "F# minor");

  /** From the soprano down. */
  private static final int[] LOWEST = {60, 55, 48, 40};

  private static final int[] HIGHEST = {79, 74, 67, 60};

  static PartSong correct(Random random) {
    while (true) {
      List<Step> steps = new ArrayList<>(List.of(TONIC));
      steps.addAll(Fixtures.pick(random, OPENINGS));
      steps.add(Fixtures.pick(random, PREDOMINANTS));
      if (random.nextBoolean()) {
        steps.add(new Step("I64", "i64", 0, 4, false));
      }
      steps.addAll(List.of(random.nextBoolean() ? DOMINANT : SEVENTH, TONIC));
      PartSong song =
          new PartSong(Key.parse(Fixtures.pick(random, KEYS)), steps, new ArrayList<>());
      for (int i = 0; i < steps.size() && song.chords.size() == i; i++) {
        int at = i;
        song.voicings(at, random).stream()
            .filter(chord -> song.faults(at, chord, song.chords).isEmpty())
            .findFirst()
            .ifPresent(song.chords::add);
      }
      if (song.chords.size() == steps.size()) {
        return song;
      }
    }
  }

  /** This exercise with one chord voiced again, so that it has just one fault, of this kind. */
  Optional<PartSong> with(String fault, Random random) {
    for (int tried = 0, first = random.nextInt(steps.size()); tried < steps.size(); tried++) {
      int at = (first + tried) % steps.size();
      for (List<Integer> chord : voicings(at, random)) {
        List<List<Integer>> changed = new ArrayList<>(chords);
        changed.set(at, chord);
        PartSong song = new PartSong(key, steps, changed);
        if (faults(at, chord, changed).size() < 2
            && song.faults().size() == 1
            && song.faults().get(0).startsWith(fault)) {
          return Optional.of(song);
        }
      }
    }
    return Optional.empty();
  }

  /** Each as its rule and its bar. */
  List<String> faults() {
    return IntStream.range(0, steps.size())
        .boxed()
        .flatMap(
            at ->
                faults(at, chords.get(at), chords).stream().map(rule -> rule + " " + (at / 2 + 1)))
        .toList();
  }

  private List<String> faults(int at, List<Integer> chord, List<List<Integer>> all) {
    List<String> faults = new ArrayList<>();
    if (chord.stream().filter(pitch -> degree(pitch) == 6).count() > 1) {
      faults.add("doubled_leading_note");
    }
    for (int voice = 0; voice < 4; voice++) {
      if (voice < 2 && chord.get(voice) - chord.get(voice + 1) > 12) {
        faults.add("spacing");
      }
      for (int lower = voice + 1; lower < 4; lower++) {
        if (chord.get(voice) < chord.get(lower)) {
          faults.add("voice_crossing");
        }
      }
      if (at > 0) {
        moves(at, voice, all.get(at - 1), chord, faults);
      }
    }
    return faults;
  }

  private void moves(
      int at, int voice, List<Integer> before, List<Integer> chord, List<String> faults) {
    Step left = steps.get(at - 1);
    int from = degree(before.get(voice));
    int move = chord.get(voice) - before.get(voice);
    if (left.seventh
        && from == left.tones().get(3)
        && (move > 0 || move < -2 || (move == 0 && !steps.get(at).tones().contains(from)))) {
      faults.add("unresolved_seventh");
    }
    boolean fallsToFifth = (voice == 1 || voice == 2) && move == -4 && steps.get(at).root == 0;
    if (left.leads() && from == 6 && move != 1 && !fallsToFifth) {
      faults.add(
          voice == 0 || voice == 3
              ? (move == -2 ? "doubtful" : "unresolved_leading_note")
              : "doubtful");
    }
    for (int lower = voice + 1; lower < 4; lower++) {
      int size = Math.abs(before.get(voice) - before.get(lower)) % 12;
      int other = chord.get(lower) - before.get(lower);
      if (move != 0
          && other != 0
          && (size == 0 || size == 7)
          && size == Math.abs(chord.get(voice) - chord.get(lower)) % 12) {
        faults.add(
            move % 12 == 0
                ? "doubtful"
                : (move * other > 0 ? "parallel_" : "contrary_")
                    + (size == 0 ? "octaves" : "fifths"));
      }
    }
  }

  /** Every complete voicing, roughly from the smoothest. */
  private List<List<Integer>> voicings(int at, Random random) {
    Step step = steps.get(at);
    List<List<Integer>> all = List.of(List.of());
    for (int voice = 0; voice < 4; voice++) {
      List<Integer> tones = voice == 3 ? List.of(step.bass) : step.tones();
      List<Integer> pitches =
          IntStream.rangeClosed(LOWEST[voice], HIGHEST[voice])
              .filter(pitch -> tones.contains(degree(pitch)))
              .boxed()
              .toList();
      all =
          all.stream()
              .flatMap(
                  upper ->
                      pitches.stream()
                          .map(pitch -> Stream.concat(upper.stream(), Stream.of(pitch)).toList()))
              .toList();
    }
    List<Integer> before = at == 0 ? List.of(70, 64, 57, 48) : chords.get(at - 1);
    Map<List<Integer>, Double> motion = new LinkedHashMap<>();
    for (List<Integer> chord : all) {
      Set<Integer> missing = new HashSet<>(step.tones());
      chord.forEach(pitch -> missing.remove(degree(pitch)));
      if (missing.isEmpty() || (at == steps.size() - 1 && missing.equals(Set.of(4)))) {
        motion.put(
            chord,
            IntStream.range(0, 4).map(voice -> Math.abs(chord.get(voice) - before.get(voice))).sum()
                + 8 * random.nextDouble());
      }
    }
    return motion.keySet().stream().sorted(Comparator.comparing(motion::get)).toList();
  }

  /** The step of the major or the harmonic minor scale, or -1. */
  private int degree(int pitch) {
    return (key.mode() == Mode.MAJOR
            ? List.of(0, 2, 4, 5, 7, 9, 11)
            : List.of(0, 2, 3, 5, 7, 8, 11))
        .indexOf(Math.floorMod(pitch - key.tonic().pitchClass(), 12));
  }

  String numerals() {
    return IntStream.range(0, steps.size())
        .mapToObj(
            at ->
                (key.mode() == Mode.MAJOR ? steps.get(at).major : steps.get(at).minor)
                    + (at % 2 == 1 ? " |" : ""))
        .collect(Collectors.joining(" "));
  }

  /**
   * MusicXML with a signature and no mode, as notation programs write it. A unison in a block chord
   * is one note.
   */
  String musicXml(Layout layout) {
    List<List<Integer>> staves =
        switch (layout) {
          case OPEN -> List.of(List.of(0), List.of(1), List.of(2), List.of(3));
          case VOICES, BLOCKS -> List.of(List.of(0, 1), List.of(2, 3));
          case KEYBOARD -> List.of(List.of(0, 1, 2), List.of(3));
        };
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?><score-partwise><part-list>");
    for (int staff = 0; staff < staves.size(); staff++) {
      xml.append("<score-part id=\"P").append(staff).append("\"><part-name/></score-part>");
    }
    xml.append("</part-list>");
    for (int staff = 0; staff < staves.size(); staff++) {
      xml.append("<part id=\"P").append(staff).append("\">");
      for (int bar = 0; 2 * bar < chords.size(); bar++) {
        xml.append("<measure number=\"").append(bar + 1).append("\">");
        if (bar == 0) {
          xml.append("<attributes><divisions>1</divisions><key><fifths>")
              .append(key.signature())
              .append(
                  "</fifths></key><time><beats>4</beats><beat-type>4</beat-type></time></attributes>");
        }
        List<List<Integer>> own = chords.subList(2 * bar, Math.min(chords.size(), 2 * bar + 2));
        List<Integer> voices = staves.get(staff);
        // The second voice comes first, as when the bass is entered before the tenor.
        xml.append(
            layout == Layout.VOICES
                ? notes(own, voices.subList(1, 2), 2 - staff)
                    + "<backup><duration>4</duration></backup>"
                    + notes(own, voices.subList(0, 1), 1 + staff)
                : notes(own, voices, 1));
        xml.append("</measure>");
      }
      xml.append("</part>");
    }
    return xml.append("</score-partwise>").toString();
  }

  private String notes(List<List<Integer>> bar, List<Integer> voices, int number) {
    StringBuilder xml = new StringBuilder();
    for (List<Integer> chord : bar) {
      String joined = "";
      for (int pitch : voices.stream().map(chord::get).distinct().toList()) {
        Note name =
            degree(pitch) == 6 ? key.tonic().plus(new Interval(7, 0)) : key.step(degree(pitch) + 1);
        xml.append(
            "<note>"
                + joined
                + "<pitch><step>"
                + name.letter()
                + "</step><alter>"
                + name.accidental()
                + "</alter><octave>"
                + (pitch - name.pitch(0)) / 12
                + "</octave></pitch><duration>"
                + 4 / bar.size()
                + "</duration><voice>"
                + number
                + "</voice></note>");
        joined = "<chord/>";
      }
    }
    return xml.toString();
  }
}
