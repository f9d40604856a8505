package org.harmolog.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.harmolog.workspace.Workspace;

/** Chords for a melody that a visitor drops, and the reasons for them. */
final class HarmonyRoutes {
  private static final int MOST_BARS = 600;
  private static final int MOST_WARNINGS = 20;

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
            request.choice("afresh", List.of("false", "true")).equals("true"),
            workspace.steering().rules(request.rules()));
    MelodyVersions versions = workspace.harmony().versions(piece, wishes, warnings::add);
    List<MelodyVersion> listed =
        versions.differing(request.number("versions", 3, 1, MelodyVersions.NAMES.size()));
    request.visitor().harmonies = versions;
    request.json(
        HarmonyResult.tune(
                new HarmonyResult.Tune(versions, versions.get(MelodyVersions.BEST), listed))
            .each("titles", pieces, Piece::title),
        warnings.stream().limit(MOST_WARNINGS).toList());
  }

  private static MelodyVersions versions(Request request) {
    return Request.earlier(request.visitor().harmonies, "harmonised");
  }

  private static MelodyVersion version(Request request) {
    return versions(request).get(request.choice("version", MelodyVersions.NAMES));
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
                request.workspace().harmony().explain(versions(request), version, index, instead),
                true)
            .fields());
  }

  static void download(Request request) {
    MelodyVersion version = version(request);
    PieceWriter named =
        request.choice(
            "format", PieceWriter.class, List.of("musicxml", "html", "chordpro", "midi"));
    PieceWriter format = named == PieceWriter.MIDI ? PieceWriter.ARRANGEMENT : named;
    request.download(
        version.piece().title() + " (" + version.name() + ")." + format.extension(),
        "application/octet-stream",
        request.workspace().exports().bytes(format, List.of(version.piece()), false));
  }
}
