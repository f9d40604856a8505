package org.harmolog.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.harmonize.versions.MelodyVersion;
import org.harmolog.harmonize.versions.MelodyVersions;
import org.harmolog.harmonize.versions.Wishes;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;

/** The predicates of {@code prolog/analysis.pl} that harmonise a piece's melody. */
final class HarmonyFacts {
  /** The options besides the user's rules. */
  private static final List<String> OPTIONS = List.of("style", "key", "version", "hold", "afresh");

  private final Workspace workspace;

  HarmonyFacts(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The versions that some options ask for, and the one that they pick. */
  private record Picked(MelodyVersions versions, MelodyVersion version) {}

  void install(KnowledgeBase base) {
    MelodyVersions.install(base);
    base.defineForPieces(
        new Indicator("harmonisation", 3),
        (piece, args) ->
            picked(piece, args.get(1))
                .map(
                    picked -> {
                      Piece own = picked.version.piece();
                      return List.of(
                          args.get(1),
                          Lists.of(
                              IntStream.range(0, own.size())
                                  .mapToObj(index -> term(own, index))
                                  .toList()));
                    }));
    base.defineForPieces(
        new Indicator("harmonisation_reason", 4),
        (piece, args) ->
            picked(piece, args.get(1))
                .flatMap(
                    picked ->
                        IntStream.range(0, picked.version.piece().size())
                            .filter(index -> picked.version.piece().chord(index).hasRoot())
                            .filter(
                                index ->
                                    args.get(2) instanceof Var
                                        || args.get(2).equals(Int.of(index + 1)))
                            .mapToObj(
                                index ->
                                    List.of(
                                        args.get(1),
                                        Int.of(index + 1),
                                        Lists.of(
                                            workspace
                                                .harmony()
                                                .explain(
                                                    picked.versions,
                                                    picked.version,
                                                    index,
                                                    Optional.empty())
                                                .plain()
                                                .stream()
                                                .<Term>map(Atom::new)
                                                .toList())))));
  }

  private static Term term(Piece piece, int index) {
    Term chord = MusicTerms.chord(piece.chord(index), piece.key());
    Place place = piece.place(index);
    return Struct.of(
        "chord",
        chord.arg(0),
        chord.arg(1),
        chord.arg(2),
        chord.arg(3),
        MusicTerms.key(piece.localKey(index)),
        MusicTerms.timing(place.position(), place.section()));
  }

  private Stream<Picked> picked(Piece piece, Term options) {
    Map<String, List<String>> given = new HashMap<>();
    for (Term option :
        Lists.items(options).stream().filter(own -> !OptionList.isRule(own)).toList()) {
      String name =
          OPTIONS.stream()
              .filter(known -> option.is(known, 1))
              .findFirst()
              .orElseThrow(() -> PrologError.domain("harmonisation_option", option));
      Term value = option.arg(0);
      String text =
          name.equals("key")
              ? MusicTerms.portray(value).orElseGet(() -> Expect.text(value))
              : Expect.text(value);
      boolean valid =
          switch (name) {
            case "style" -> Stream.of(Style.values()).map(Style::toString).anyMatch(text::equals);
            case "version" -> MelodyVersions.NAMES.contains(text);
            case "afresh" -> text.equals("true") || text.equals("false");
            default -> true;
          };
      if (!valid) {
        throw PrologError.domain("harmonisation_option", option);
      }
      given.computeIfAbsent(name, fresh -> new ArrayList<>()).add(text);
    }
    if (!piece.hasNotes()) {
      return Stream.empty();
    }
    Function<String, List<String>> all = name -> given.getOrDefault(name, List.of());
    Function<String, Optional<String>> first = name -> all.apply(name).stream().findFirst();
    Optional<Style> style =
        first.apply("style").map(name -> Style.valueOf(name.toUpperCase(Locale.ROOT)));
    Wishes wishes =
        new Wishes(
            style,
            first.apply("key").map(Key::parse),
            all.apply("hold"),
            all.apply("afresh").contains("true"),
            workspace.steering().rules(new OptionList(workspace, options, OPTIONS).texts(), style));
    MelodyVersions versions = workspace.harmony().versions(piece, wishes);
    return Stream.of(
        new Picked(versions, versions.get(first.apply("version").orElse(MelodyVersions.BEST))));
  }
}
