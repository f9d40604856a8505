package org.harmolog.harmonize;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmolog.music.Metre;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;

/**
 * What the networks hear at one cell of a melody. A change here needs a new format of the model.
 *
 * @param near the notes in and beside the cell and how they are treated, to be counted from a root
 * @param wide those and the bars around, with the place in the phrase, to be counted from the key
 */
public record CellCues(Heard near, Heard wide) {
  private static final List<String> GROUPS =
      List.of("structural", "passing", "accented", "leaning", "early", "loose");

  /** A note that is struck no more than this before a cell, and held, belongs to its first beat. */
  private static final double PUSHED = 0.75;

  private static final int PHRASE = 8;
  private static final int HALF_PHRASE = 4;

  /** The cues at each of some cells, which are in order. */
  public static List<CellCues> of(Melody melody, List<Melody.Cell> cells) {
    int[] goals = new int[melody.notes.size() + 1];
    int[] rests = new int[melody.notes.size() + 1];
    goals[melody.notes.size()] = -1;
    rests[0] = -1;
    for (int note = melody.notes.size() - 1; note >= 0; note--) {
      goals[note] = melody.notes.get(note).endsPhrase() ? note : goals[note + 1];
    }
    for (int note = 0; note < melody.notes.size(); note++) {
      rests[note + 1] = melody.notes.get(note).endsPhrase() ? note : rests[note];
    }
    int lastBar = melody.lastBar();
    List<CellCues> all = new ArrayList<>();
    for (Melody.Cell cell : cells) {
      CellCues cues = new CellCues(new Heard(), new Heard());
      int first = melody.firstHeard(cell.start());
      cues.inside(melody, cell);
      cues.around(melody, cell, goals[first], rests[first]);
      cues.place(melody, cell, lastBar - cell.bar());
      cues.phrase(melody, cell, goals[first], rests[first]);
      all.add(cues);
    }
    return all;
  }

  private void row(double[] classes) {
    near.row(classes);
    wide.row(classes);
  }

  private void pitch(int pitch) {
    near.pitch(pitch);
    wide.pitch(pitch);
  }

  private static int pitchOf(Melody melody, int note) {
    return note < 0 || note >= melody.notes.size() ? -1 : melody.notes.get(note).pitch();
  }

  private void inside(Melody melody, Melody.Cell cell) {
    int first = melody.firstHeard(cell.start());
    int end = Math.max(first, melody.firstFrom(cell.end()));
    double length = cell.end() - cell.start();
    int opening = first < end ? pitchOf(melody, first) : -1;
    double early = first < end ? cell.start() - melody.notes.get(first).start() : 0;
    pitch(Math.abs(early) < Melody.NEAR ? opening : -1);
    pitch(early >= Melody.NEAR && early <= PUSHED ? opening : -1);
    pitch(early > PUSHED ? opening : -1);
    pitch(early <= -Melody.NEAR ? opening : -1);
    double[][] groups = new double[GROUPS.size()][RootedCode.ROOTS];
    for (int index = first; index < end; index++) {
      Melody.Sung note = melody.notes.get(index);
      groups[group(melody, index, cell)][note.pitch() % RootedCode.ROOTS] +=
          (Math.min(cell.end(), note.end()) - Math.max(cell.start(), note.start())) / length;
    }
    Stream.of(groups).forEach(group -> row(roots(group)));
    pitch(first + 1 < end ? pitchOf(melody, first + 1) : -1);
    pitch(pitchOf(melody, end));
    row(melody.shares(cell.end(), cell.end() + length));
    row(melody.shares(cell.start() - length, cell.start()));
    row(roots(melody.sharesOfBars(cell.bar() - 1, cell.bar() + 1)));
    wide.row(melody.shares(cell.start(), cell.end()));
    wide.pitch(first < end ? pitchOf(melody, end - 1) : -1);
  }

  /** Square roots let a short note be heard beside a long one. */
  static double[] roots(double[] shares) {
    return DoubleStream.of(shares).map(share -> Math.sqrt(Math.max(0, share))).toArray();
  }

  private static int group(Melody melody, int index, Melody.Cell cell) {
    Melody.Sung note = melody.notes.get(index);
    boolean opens = note.start() < cell.start() + Melody.NEAR;
    String reached = note.start() < cell.start() - PUSHED ? "held" : move(melody, index - 1);
    String left = note.end() > cell.end() + Melody.NEAR ? "held" : move(melody, index);
    boolean strong =
        opens
            || (index + 1 < melody.notes.size()
                && melody.score.accent(note.start())
                    > melody.score.accent(melody.notes.get(index + 1).start()));
    Term answer =
        Lore.all(
                "note_group("
                    + reached
                    + ", "
                    + left
                    + ", "
                    + (strong ? "strong" : "weak")
                    + ", _)")
            .get(0);
    return GROUPS.indexOf(Expect.atom(answer.arg(3)));
  }

  /** How the melody goes from a note to the next, in the words of {@code non_chord_kind/4}. */
  private static String move(Melody melody, int from) {
    if (from < 0
        || from + 1 >= melody.notes.size()
        || melody.notes.get(from).end() < melody.notes.get(from + 1).start() - Melody.NEAR) {
      return "rest";
    }
    int semitones = pitchOf(melody, from + 1) - pitchOf(melody, from);
    if (semitones == 0) {
      return "held";
    }
    return (Math.abs(semitones) <= 2 ? "step" : "leap") + (semitones > 0 ? "(up)" : "(down)");
  }

  private void around(Melody melody, Melody.Cell cell, int goal, int rest) {
    for (int bar = cell.bar() - 2; bar <= cell.bar() + 2; bar++) {
      wide.row(melody.sharesOfBars(bar, bar));
    }
    for (int bar = cell.bar() - 1; bar <= cell.bar() + 1; bar++) {
      wide.pitch(
          bar < 0 || bar >= melody.bars().size()
              ? -1
              : pitchOf(melody, melody.firstHeard(melody.bars().get(bar).start())));
    }
    wide.pitch(pitchOf(melody, goal));
    wide.pitch(pitchOf(melody, rest));
    wide.row(roots(melody.sharesOfBars(cell.bar() - PHRASE, cell.bar() + PHRASE)));
  }

  private void place(Melody melody, Melody.Cell cell, int barsLeft) {
    Melody.Span bar = melody.bars().get(cell.bar());
    double part = (cell.start() - bar.downbeat()) / bar.metre().quarters();
    boolean downbeat = part < Melody.NEAR;
    near.flag(downbeat);
    near.flag(bar.metre().beats() % 2 != 0);
    wide.flag(downbeat);
    wide.oneOf(downbeat ? -1 : (int) Math.signum(Math.rint(12 * part) - 6) + 1, 3);
    metre(wide, bar.metre());
    wide.oneOf(bar.count() < 0 ? -1 : bar.count() % PHRASE + (downbeat ? 0 : PHRASE), 2 * PHRASE);
    wide.oneOf(bar.count() < 0 ? -1 : bar.count() % HALF_PHRASE, HALF_PHRASE);
    wide.oneOf(bar.count() < 0 ? -1 : bar.count() % 2, 2);
    wide.oneOf(bar.count() < 0 ? -1 : bar.count() / HALF_PHRASE % PHRASE, PHRASE);
    wide.oneOf(bar.count() + 1, 2);
    wide.oneOf(Math.max(0, barsLeft), PHRASE);
    wide.oneOf(Math.floorMod(barsLeft, PHRASE), PHRASE);
  }

  static void metre(Heard heard, Metre metre) {
    heard.flag(metre.beats() % 2 != 0);
    heard.flag(metre.beats() != metre.count());
    heard.flag(metre.quarters() < 3);
  }

  private void phrase(Melody melody, Melody.Cell cell, int goal, int rest) {
    Melody.Span bar = melody.bars().get(cell.bar());
    double length = bar.metre().quarters();
    wide.oneOf(Math.min(4, melody.firstFrom(cell.end()) - melody.firstFrom(cell.start())), 5);
    wide.oneOf(
        Math.min(4, (melody.firstFrom(bar.end()) - melody.firstFrom(bar.start()) + 1) / 2), 5);
    double ahead = goal < 0 ? Double.NaN : melody.notes.get(goal).start() - cell.start();
    wide.oneOf(
        goal < 0 ? -1 : Math.max(0, 1 + (int) Math.floor(2 * (ahead + PUSHED) / length)), PHRASE);
    wide.oneOf(
        rest < 0
            ? -1
            : (int) ((cell.start() - melody.notes.get(rest).end() + Melody.NEAR) / length),
        HALF_PHRASE);
    wide.flag(
        goal >= 0
            && ahead < length
            && melody.notes.get(goal).end() - melody.notes.get(goal).start() > length);
    wide.flag(goal == melody.notes.size() - 1 && ahead < PUSHED);
  }
}
