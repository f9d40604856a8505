package org.harmolog.cache;

import java.util.Set;
import java.util.TreeSet;
import org.harmolog.music.Layout;
import org.harmolog.music.Metre;

/** The written bars and the words of a piece in an entry. */
final class LayoutCodec {
  private LayoutCodec() {}

  static void write(Encoder out, Layout layout) {
    out.list(layout.bars(), (each, bar) -> each.shared(bar, LayoutCodec::writeBar));
    out.list(layout.order(), Encoder::number);
    out.list(layout.lines(), LayoutCodec::writeLine);
  }

  static Layout read(Decoder in) {
    return new Layout(
        in.list(each -> each.shared(LayoutCodec::readBar)),
        in.list(Decoder::number),
        in.list(LayoutCodec::readLine));
  }

  private static void writeBar(Encoder out, Layout.Bar bar) {
    out.number(bar.metre().count());
    out.number(bar.metre().unit());
    out.real(bar.quarters());
    out.text(bar.section());
    out.list(new TreeSet<>(bar.signs()), MusicCodec::writeName);
    out.list(bar.ending(), Encoder::number);
    out.number(bar.times());
    out.text(bar.jump());
  }

  private static Layout.Bar readBar(Decoder in) {
    return new Layout.Bar(
        new Metre(in.number(), in.number()),
        in.real(),
        in.text(),
        Set.copyOf(in.list(each -> Layout.Sign.valueOf(each.text()))),
        in.list(Decoder::number),
        in.number(),
        in.text());
  }

  private static void writeLine(Encoder out, Layout.Line line) {
    MusicCodec.writeName(out, line.kind());
    out.text(line.text());
    out.number(line.times());
    out.list(
        line.cues(),
        (each, cue) -> {
          each.number(cue.column());
          each.number(cue.chord());
          each.text(cue.sign());
        });
  }

  private static Layout.Line readLine(Decoder in) {
    return new Layout.Line(
        Layout.Kind.valueOf(in.text()),
        in.text(),
        in.number(),
        in.list(each -> new Layout.Cue(each.number(), each.number(), each.text())));
  }
}
