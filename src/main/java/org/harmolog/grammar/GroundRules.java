package org.harmolog.grammar;

import java.util.List;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Encoder;
import org.harmolog.cache.TermCodec;
import org.harmolog.prolog.term.Term;

/**
 * Every rule that a grammar's start symbols reach.
 *
 * @param starts the non-terminal of a phrase in major and in minor, or -1
 */
record GroundRules(List<Term> nonTerminals, List<Production> productions, List<Integer> starts) {
  static void write(Encoder out, GroundRules rules) {
    out.list(rules.nonTerminals, TermCodec::write);
    out.list(rules.productions, GroundRules::writeProduction);
    out.list(rules.starts, Encoder::number);
  }

  static GroundRules read(Decoder in) {
    return new GroundRules(
        in.list(TermCodec::read), in.list(GroundRules::readProduction), in.list(Decoder::number));
  }

  private static void writeProduction(Encoder out, Production rule) {
    out.number(rule.parent());
    out.optional(rule.left(), GroundRules::writePart);
    writePart(out, rule.right());
    out.shared(rule.name(), Encoder::text);
    out.text(rule.id());
    out.real(rule.weight());
  }

  private static Production readProduction(Decoder in) {
    return new Production(
        in.number(),
        in.optional(GroundRules::readPart),
        readPart(in),
        in.shared(Decoder::text),
        in.text(),
        in.real(),
        null);
  }

  private static void writePart(Encoder out, Production.Part part) {
    out.number(part.nonTerminal());
    out.number(part.shift());
  }

  private static Production.Part readPart(Decoder in) {
    return new Production.Part(in.number(), in.number());
  }
}
