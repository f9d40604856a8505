package org.harmolog.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.harmonize.versions.MelodyVersion;
import org.harmolog.harmonize.versions.MelodyVersions;
import org.harmolog.harmonize.versions.Wishes;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.result.HarmonyReasonResult;
import org.harmolog.result.HarmonyResult;
import org.harmolog.result.LibraryResult;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.documents.OpenPiece;

/** Chords for a melody that a visitor drops, and the reasons for them. */
final class HarmonyRoutes {
  private static final int MOST_BARS = 600;

  private static final List<String> WISHES =
      List.of(
          "style", "key", "hold", "afresh", "require", "forbid", "rules", "towards", "strength");

  /** The versions of a melody, and what was assumed for them. */
  record Harmonies(MelodyVersions versions, List<String> remarks) {}

  private HarmonyRoutes() {}

  static void harmonize(Request request) {
    Workspace workspace = request.workspace();
    List<String> warnings = new ArrayList<>();
    List<Piece> pieces =
        Upload.read(
            request,
            file ->
                workspace
                    .corpora()
                    .asMelodies(
                        () ->
                            workspace
                                .corpora()
                                .readUpload(file, problem -> warnings.add(problem.toString()))
                                .pieces()));
    Piece piece = pieces.get(request.number("piece", 1, 1, pieces.size()) - 1);
    request.last().harmonies = harmonised(request, piece, warnings::add);
    request.json(
        tune(request).each("titles", pieces, Piece::title),
        warnings.stream().limit(Request.MOST_WARNINGS).toList());
  }

  /** Does some work with the harmonisation of the piece in the path. */
  static Consumer<Request> ofDocument(Consumer<Request> work) {
    return request -> {
      OpenPiece open = request.piece();
      List<Optional<String>> wishes = WISHES.stream().map(request::optional).toList();
      Harmonies found =
          request
              .desk()
              .harmonies()
              .get(
                  PieceRoutes.state(open, wishes),
                  () -> {
                    List<String> remarks = new ArrayList<>();
                    return new Harmonies(
                        harmonised(request, request.library().melody(open), remarks::add), remarks);
                  });
      request.last().harmonies = found.versions;
      request.common().put("warnings", found.remarks);
      work.accept(request);
    };
  }

  private static MelodyVersions harmonised(Request request, Piece piece, Consumer<String> remarks) {
    Workspace workspace = request.workspace();
    if (piece.score().filter(score -> score.everyBar().size() > MOST_BARS).isPresent()) {
      throw new Request.Refusal(
          400,
          "the workbench harmonises up to "
              + MOST_BARS
              + " bars; for more, use the harmonize command");
    }
    Wishes wishes =
        new Wishes(
            request
                .optional("style")
                .map(
                    name ->
                        request.choice(
                            "style",
                            Style.class,
                            Stream.of(Style.values()).map(Style::toString).toList())),
            request.optional("key").map(Key::parse),
            request.optional("hold").stream()
                .flatMap(text -> Stream.of(text.strip().split("[\\s,;]+", -1)))
                .filter(hold -> !hold.isEmpty())
                .toList(),
            request.flag("afresh"),
            workspace.steering().rules(request.rules()));
    return workspace.harmony().versions(piece, wishes, remarks);
  }

  static void versions(Request request) {
    request.json(tune(request));
  }

  private static Fields tune(Request request) {
    MelodyVersions versions = last(request);
    List<MelodyVersion> listed =
        versions.differing(request.number("versions", 3, 1, MelodyVersions.NAMES.size()));
    return HarmonyResult.tune(
        new HarmonyResult.Tune(versions, versions.get(MelodyVersions.BEST), listed));
  }

  /** Keeps a version as a lead sheet of its own. */
  static void keep(Request request) {
    MelodyVersion version = version(request);
    Piece piece = version.piece().withTitle(title(version));
    request.json(LibraryResult.card(request.library().addLeadSheet(piece)));
  }

  private static String title(MelodyVersion version) {
    return version.piece().title() + " (" + version.name() + ")";
  }

  private static MelodyVersions last(Request request) {
    return Request.earlier(request.last().harmonies, "harmonised");
  }

  private static MelodyVersion version(Request request) {
    return last(request).get(request.choice("version", MelodyVersions.NAMES));
  }

  static void explain(Request request) {
    MelodyVersion version = version(request);
    int index = request.number("chord", 1, 1, version.piece().size()) - 1;
    Optional<Chord> instead = request.chord("instead");
    if (!version.piece().chord(index).hasRoot()
        || instead.filter(chord -> !chord.hasRoot()).isPresent()) {
      throw new Request.Refusal(400, "silence has no reasons, and a rival must be a chord");
    }
    request.json(
        new HarmonyReasonResult(
                request.workspace().harmony().explain(last(request), version, index, instead), true)
            .fields());
  }

  static void download(Request request) {
    MelodyVersion version = version(request);
    PieceWriter named =
        request.choice(
            "format", PieceWriter.class, List.of("musicxml", "html", "chordpro", "midi"));
    PieceWriter format = named == PieceWriter.MIDI ? PieceWriter.ARRANGEMENT : named;
    request.download(
        title(version) + "." + format.extension(),
        "application/octet-stream",
        request.workspace().exports().bytes(format, List.of(version.piece()), false));
  }
}
