package org.harmolog.format.write;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.format.Bar;
import org.harmolog.format.PieceBuilder;
import org.harmolog.music.Key;
import org.harmolog.music.Layout;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.music.Writing;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;

/** The bars of a piece or of a score in the order of playing, with all that stands in them. */
final class PlayedBars {
  private static final double NEAR = 2e-3;
  private static final int MOST_SHARPS = 7;
  private static final Pattern STEERING =
      Pattern.compile("(?i)\\W*(?:fine|segno|(?:to |al )?coda)\\W*");

  private PlayedBars() {}

  /** Whether a piece has notes that came from a page. A performance's would need an arranger. */
  static boolean hasWrittenNotes(Piece piece) {
    return piece
        .score()
        .filter(score -> !score.writing().bars().isEmpty() && !score.notes().isEmpty())
        .isPresent();
  }

  /** They have no signs, but the metres, lengths and sections of the layout if that fits. */
  static List<PageBar> of(Piece piece) {
    return hasWrittenNotes(piece) ? withNotes(piece) : ofChart(piece);
  }

  private static Layout.Bar plain(Metre metre, double quarters, String section) {
    return new Layout.Bar(metre, quarters, section, Set.of(), List.of(), 0, "");
  }

  private static List<PageBar> ofChart(Piece piece) {
    List<WrittenBar> written = WrittenBar.of(piece);
    Layout layout = piece.layout();
    List<PageBar> bars = new ArrayList<>();
    double now = 0;
    int index = 0;
    for (WrittenBar bar : written) {
      List<PageBar.Symbol> symbols = new ArrayList<>();
      for (double beat : bar.chords().keySet()) {
        symbols.add(new PageBar.Symbol(beat * bar.quarters(), index++));
      }
      Metre metre =
          symbols.isEmpty() && layout.order().size() == written.size()
              ? layout.bars().get(layout.order().get(bars.size())).metre()
              : bar.metre();
      bars.add(
          new PageBar(
              String.valueOf(bar.number()),
              now,
              0,
              plain(metre, metre.quarters(), bar.section()),
              bar.key(),
              bar.key().signature(),
              symbols,
              List.of(),
              List.of()));
      now += metre.quarters();
    }
    return bars;
  }

  private static List<PageBar> withNotes(Piece piece) {
    Texture texture = piece.texture().orElseThrow();
    List<PageBar> silent = of(texture.score(), piece.key(), layoutEnd(piece));
    Layout layout = piece.layout();
    boolean fits = layout.order().size() == silent.size();
    boolean bare = PieceBuilder.isBareMelody(piece);
    List<PageBar> bars = new ArrayList<>();
    int index = 0;
    Key key = piece.key();
    String section = "";
    String stated = "";
    for (PageBar bar : silent) {
      List<PageBar.Symbol> symbols = new ArrayList<>();
      boolean last = bars.size() == silent.size() - 1;
      for (; index < piece.size() && (last || texture.start(index) < bar.end() - NEAR); index++) {
        symbols.add(new PageBar.Symbol(Math.max(0, texture.start(index) - bar.start()), index));
      }
      String own = fits ? layout.bars().get(layout.order().get(bars.size())).section() : "";
      section = own.equals(stated) ? section : own;
      stated = own;
      if (!symbols.isEmpty()) {
        key = piece.markedKey(symbols.get(0).index());
        section = piece.place(symbols.get(0).index()).section();
      }
      int signature = signature(texture.score(), bar.start(), key);
      boolean turned =
          !texture.score().writing().signatures().isEmpty() && signature != bar.signature();
      bars.add(
          new PageBar(
              bar.number(),
              bar.start(),
              bar.lead(),
              plain(bar.metre(), bar.quarters(), section),
              key,
              signature,
              bare ? List.of() : symbols,
              bar.notes().stream().map(note -> readable(note, signature, turned)).toList(),
              bar.remarks()));
    }
    if (!piece.whole().equals(piece)) {
      int first = 0;
      while (first + 1 < bars.size() && isEmpty(bars.get(first))) {
        first++;
      }
      double end = texture.start(piece.size()) - NEAR;
      return bars.stream().skip(first).filter(bar -> bar.start() < end || !isEmpty(bar)).toList();
    }
    return bars;
  }

  private static boolean isEmpty(PageBar bar) {
    return bar.symbols().isEmpty() && bar.notes().isEmpty();
  }

  /** The length of the last bar, which a score does not keep. */
  private static OptionalDouble layoutEnd(Piece piece) {
    Layout layout = piece.layout();
    return layout.order().size() == piece.score().orElseThrow().bars().size()
        ? OptionalDouble.of(
            layout.bars().get(layout.order().get(layout.order().size() - 1)).quarters())
        : OptionalDouble.empty();
  }

  /** The score's signature, unless transposing has left it with no name or apart from its key. */
  private static int signature(Score score, double time, Key key) {
    Map.Entry<Double, Integer> stated = score.writing().signatures().floorEntry(time);
    int sharps =
        stated == null || (stated.getValue() - key.signature()) % RootedCode.ROOTS == 0
            ? key.signature()
            : stated.getValue();
    while (Math.abs(sharps) > MOST_SHARPS) {
      sharps -= RootedCode.ROOTS * Integer.signum(sharps);
    }
    return sharps;
  }

  /**
   * A note keeps its name, unless its signature has been exchanged for its twin, or it would need
   * three accidentals, or two of the kind that the signature has none of.
   */
  private static Score.Tone readable(Score.Tone note, int signature, boolean turned) {
    Note name = note.head().spelling();
    if (name != null
        && !turned
        && (Math.abs(name.accidental()) < 2
            || (Math.abs(name.accidental()) == 2 && name.accidental() * signature >= 0))) {
      return note;
    }
    Key scale = new Key(new Note(signature), Mode.MAJOR);
    return new Score.Tone(
        note.pitch(),
        note.start(),
        note.end(),
        note.head().spelled(Spelling.note(RootedCode.pitchClass(note.pitch()), scale)));
  }

  private static List<PageBar> of(Score score, Key key, OptionalDouble lastLength) {
    NavigableMap<Double, Score.Measure> measures =
        lastLength.isPresent() ? score.bars() : score.everyBar();
    NavigableMap<Double, List<Writing.Sign>> remarks =
        score.writing().signs().stream()
            .filter(PlayedBars::isRemark)
            .collect(
                groupingBy(
                    sign -> sign.time() + (sign.closes() ? -NEAR : NEAR), TreeMap::new, toList()));
    Deque<Score.Tone> coming = new ArrayDeque<>(score.notes());
    List<Score.Tone> sounding = new ArrayList<>();
    List<PageBar> bars = new ArrayList<>();
    for (Map.Entry<Double, Score.Measure> entry : measures.entrySet()) {
      double start = entry.getKey();
      Score.Measure measure = entry.getValue();
      double end =
          Objects.requireNonNullElse(
              measures.higherKey(start),
              start + lastLength.orElse(measure.metre().quarters() - measure.lead()));
      sounding.removeIf(note -> note.end() <= start);
      while (!coming.isEmpty() && coming.element().start() < end) {
        sounding.add(coming.remove());
      }
      Map.Entry<Double, Integer> signature = score.writing().signatures().floorEntry(start);
      bars.add(
          new PageBar(
              score.position(start, start).printedBar(),
              start,
              measure.lead(),
              plain(measure.metre(), end - start, ""),
              key,
              signature == null ? 0 : signature.getValue(),
              List.of(),
              List.copyOf(sounding),
              remarks.subMap(start, end).values().stream().flatMap(List::stream).toList()));
    }
    return bars;
  }

  /** Words that steer are written from the signs, and so not a second time. */
  private static boolean isRemark(Writing.Sign sign) {
    return sign.name().matches("dynamics|tempo")
        || (sign.name().equals("words")
            && Bar.Jump.ordered(sign.value()).isEmpty()
            && !STEERING.matcher(sign.value()).matches());
  }

  /**
   * A bar for each of {@link Score#everyBar}, with the score's own signs unless its repeats were
   * followed.
   */
  static List<PageBar> of(Score score, Key key) {
    List<Integer> played =
        score.writing().bars().values().stream().map(Writing.PrintedBar::index).toList();
    boolean asWritten =
        IntStream.range(1, played.size()).allMatch(i -> played.get(i) == played.get(i - 1) + 1);
    List<Writing.Sign> signs =
        score.writing().signs().stream()
            .filter(sign -> asWritten && sign.name().matches("repeat|ending|jump|sign"))
            .toList();
    // A last bar that leads back to an upbeat must not be filled up with rests.
    double last = score.everyBar().lastKey();
    OptionalDouble length =
        signs.stream()
            .filter(Writing.Sign::closes)
            .mapToDouble(sign -> sign.time() - last)
            .filter(time -> time > 0)
            .max();
    return of(score, key, length).stream()
        .map(
            bar ->
                new PageBar(
                    bar.number(),
                    bar.start(),
                    bar.lead(),
                    signed(bar, signs),
                    key,
                    bar.signature(),
                    List.of(),
                    bar.notes(),
                    List.of()))
        .toList();
  }

  private static Layout.Bar signed(PageBar bar, List<Writing.Sign> all) {
    Set<Layout.Sign> signs = new HashSet<>();
    List<Integer> ending = List.of();
    String jump = "";
    for (Writing.Sign sign : all) {
      if (Math.abs(sign.time() - (sign.closes() ? bar.end() : bar.start())) < NEAR) {
        switch (sign.value()) {
          case "start" -> signs.add(Layout.Sign.REPEAT_START);
          case "end" -> signs.add(Layout.Sign.REPEAT_END);
          case "segno" -> signs.add(Layout.Sign.SEGNO);
          case "coda" -> signs.add(Layout.Sign.CODA);
          case "to coda" -> signs.add(Layout.Sign.TO_CODA);
          case "fine" -> signs.add(Layout.Sign.FINE);
          default -> {
            if (sign.name().equals("ending")) {
              ending = List.copyOf(Bar.passes(sign.value()));
            } else {
              jump = sign.value();
            }
          }
        }
      }
    }
    return new Layout.Bar(bar.metre(), bar.quarters(), "", signs, ending, 0, jump);
  }
}
