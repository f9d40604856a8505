package org.harmolog.format.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.music.Key;
import org.harmolog.music.Layout;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Score;
import org.harmolog.music.Writing;

/**
 * A bar on the page. Times are in quarter notes, on the clock of the piece as it is played.
 *
 * @param start when it is first played
 * @param lead what is missing before it, if it is an upbeat
 * @param form its metre, length, section and signs
 * @param signature the sharps of its key signature
 * @param notes those that sound in it, which may be tied over its bar lines
 * @param remarks the words, dynamics and tempo marks in it
 */
record PageBar(
    String number,
    double start,
    double lead,
    Layout.Bar form,
    Key key,
    int signature,
    List<Symbol> symbols,
    List<Score.Tone> notes,
    List<Writing.Sign> remarks) {

  /** A chord symbol so many quarter notes into its bar, with its index in the piece. */
  record Symbol(double offset, int index) {}

  Metre metre() {
    return form.metre();
  }

  double quarters() {
    return form.quarters();
  }

  double end() {
    return Score.snapped(start + quarters());
  }

  String section() {
    return form.section();
  }

  boolean has(Layout.Sign sign) {
    return form.signs().contains(sign);
  }

  boolean isFull() {
    return Math.abs(quarters() - metre().quarters()) < 1e-3;
  }

  /** The passes of the ending that begins here, such as {@code 1,2}; or the empty string. */
  String passes() {
    return form.ending().stream().map(String::valueOf).collect(joining(","));
  }

  /** The words that steer the player at its end. */
  List<String> orders() {
    return Stream.of(
            has(Layout.Sign.TO_CODA) ? "To Coda" : "",
            has(Layout.Sign.FINE) ? "Fine" : "",
            form.jump())
        .filter(words -> !words.isEmpty())
        .toList();
  }

  /** Whether a sign stands at its start. */
  boolean isTarget() {
    return has(Layout.Sign.REPEAT_START)
        || has(Layout.Sign.SEGNO)
        || has(Layout.Sign.CODA)
        || !form.ending().isEmpty();
  }

  /** Whether the player may go elsewhere from its end. */
  boolean leaves() {
    return has(Layout.Sign.REPEAT_END) || !orders().isEmpty();
  }

  PageBar with(
      String newNumber, Layout.Bar newForm, List<Symbol> newSymbols, List<Score.Tone> newNotes) {
    return new PageBar(
        newNumber, start, lead, newForm, key, signature, newSymbols, newNotes, remarks);
  }

  /**
   * The notes of one staff that differ from the signature, or from an earlier note on their line.
   */
  Set<Score.Tone> signed(List<Score.Tone> staff) {
    Key scale = new Key(new Note(signature), Mode.MAJOR);
    Map<Integer, Integer> inForce = new HashMap<>();
    Set<Score.Tone> signed = new HashSet<>();
    for (Score.Tone note : staff.stream().filter(own -> own.start() >= start).toList()) {
      Note name = requireNonNull(note.head().spelling());
      Integer before = inForce.put(note.pitch() - name.accidental(), name.accidental());
      if (name.accidental()
          != Objects.requireNonNullElse(
              before, scale.step(scale.tonic().upTo(name).step()).accidental())) {
        signed.add(note);
      }
    }
    return signed;
  }

  /**
   * For each bar, the first bar of the ending whose bracket stands over it, or -1. An ending that
   * leads back runs up to its repeat sign, and any other is marked over one bar.
   */
  static int[] brackets(List<PageBar> bars) {
    int[] first = new int[bars.size()];
    Arrays.fill(first, -1);
    for (int from = 0; from < bars.size(); from++) {
      if (!bars.get(from).form.ending().isEmpty()) {
        int to = from;
        while (!bars.get(to).has(Layout.Sign.REPEAT_END)
            && to + 1 < bars.size()
            && bars.get(to + 1).form.ending().isEmpty()
            && !bars.get(to + 1).has(Layout.Sign.REPEAT_START)) {
          to++;
        }
        Arrays.fill(first, from, (bars.get(to).has(Layout.Sign.REPEAT_END) ? to : from) + 1, from);
      }
    }
    return first;
  }
}
