package org.harmolog.cache;

import java.util.Map;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;

/** Ground terms in an entry. */
public final class TermCodec {
  private static final int ATOM = 0;
  private static final int COMPOUND = 1;
  private static final int WRITTEN = 2;

  private TermCodec() {}

  public static void write(Encoder out, Term term) {
    if (term instanceof Atom atom) {
      out.number(ATOM);
      writeAtom(out, atom);
    } else if (term instanceof Struct struct) {
      out.number(COMPOUND);
      writeAtom(out, new Atom(struct.name()));
      out.list(struct.args(), TermCodec::write);
    } else {
      out.number(WRITTEN);
      out.shared(term, (own, number) -> own.text(number.toString()));
    }
  }

  public static Term read(Decoder in) {
    return switch (in.number()) {
      case ATOM -> atom(in);
      case COMPOUND ->
          Struct.checked(atom(in).name(), in.list(TermCodec::read).toArray(new Term[0]));
      default -> in.shared(own -> TermReader.parse(own.text()));
    };
  }

  private static void writeAtom(Encoder out, Atom atom) {
    out.shared(atom, (own, name) -> own.text(name.name()));
  }

  private static Atom atom(Decoder in) {
    return in.shared(own -> new Atom(own.text()));
  }

  /** What a model says of its data and settings. */
  public static void writeProperties(Encoder out, Map<String, Term> properties) {
    out.map(properties, Encoder::text, TermCodec::write);
  }

  public static Map<String, Term> readProperties(Decoder in) {
    return in.map(Decoder::text, TermCodec::read);
  }
}
