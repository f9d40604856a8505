package org.harmolog.format.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmolog.Harmolog;
import org.harmolog.format.PieceBuilder;
import org.harmolog.io.Problem;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Layout;
import org.harmolog.music.Piece;

final class Sweep {
  static Map<String, Integer> n = new TreeMap<>();

  static void c(String what, Piece p, List<?> a, List<?> b) {
    if (a.equals(b)) return;
    int i = 0;
    while (i < a.size() && i < b.size() && a.get(i).equals(b.get(i))) i++;
    if (n.merge(what, 1, Integer::sum) <= 4)
      System.out.println(
          "  "
              + what
              + " "
              + p.title()
              + " "
              + p.origin().toString().replaceAll(".*/", "")
              + " #"
              + i
              + " "
              + a.subList(Math.max(0, i - 1), Math.min(a.size(), i + 3))
              + " -> "
              + b.subList(Math.max(0, i - 1), Math.min(b.size(), i + 3)));
  }

  static List<Character> letters(Stream<String> s) {
    return s.flatMap(t -> t.chars().filter(Character::isLetter).mapToObj(x -> (char) x))
        .distinct()
        .sorted()
        .toList();
  }

  public static void main(String[] args) {
    for (String dir : args) {
      n.clear();
      Harmolog h = new Harmolog(w -> {});
      for (Piece p0 : h.read(Path.of(dir)).pieces()) {
        Piece p = p0.homeKey().key().isPresent() ? p0 : p0.withKey(HomeKey.given(Key.parse("C")));
        n.merge("pieces", 1, Integer::sum);
        try {
          LeadSheet s = new LeadSheet(p, List.of());
          if (p.layout().order().size() > p.layout().bars().size())
            n.merge("repeats", 1, Integer::sum);
          if (s.bars.size() < s.played.size()) n.merge("folded", 1, Integer::sum);
          else if (p.layout().order().size() > p.layout().bars().size())
            c("unfolded", p, List.of(1), List.of());
          List<Problem> w = new ArrayList<>();
          Piece x = RoundTrip.back(PieceWriter.MUSICXML, p, true, w::add);
          c("xml chords", p, RoundTrip.chords(p), RoundTrip.chords(x));
          if (p.place(0).position() != null)
            c("xml beats", p, RoundTrip.timed(p), RoundTrip.timed(x));
          c("xml notes", p, RoundTrip.notes(p), RoundTrip.notes(x));
          c("xml words", p, RoundTrip.syllables(p), RoundTrip.syllables(x));
          Piece y = RoundTrip.back(PieceWriter.CHORDPRO, p, true, w::add);
          if (!PieceBuilder.isBareMelody(p))
            c("cho chords", p, RoundTrip.chords(p), RoundTrip.chords(y));
          if (!p.layout().lines().isEmpty())
            c("cho words", p, RoundTrip.sung(p), RoundTrip.sung(y));
          else if (!SungLines.of(s).isEmpty()) {
            n.merge("sung", 1, Integer::sum);
            c(
                "cho sung",
                p,
                RoundTrip.sung(
                        p.withLayout(() -> new Layout(List.of(), List.of(), SungLines.of(s))))
                    .stream()
                    .map(t -> t.replace(" ", ""))
                    .toList(),
                RoundTrip.sung(y).stream().map(t -> t.replace(" ", "")).toList());
          } else if (p.place(0).position() != null && y.place(0).position() != null)
            c("cho beats", p, RoundTrip.timed(p), RoundTrip.timed(y));
          c("warn", p, List.of(), w.stream().filter(q -> !q.cause().contains("capo")).toList());
          RoundTrip.text(PieceWriter.HTML, p, true);
        } catch (RuntimeException e) {
          c(
              "throws",
              p,
              List.of(),
              List.of(
                  e + " " + e.getStackTrace()[0] + e.getStackTrace()[1] + e.getStackTrace()[2]));
        }
      }
      System.out.println(dir + " " + n);
    }
  }
}
