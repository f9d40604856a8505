package org.harmolog.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.audio.Chromagram;
import org.harmolog.audio.Recording;
import org.harmolog.format.InputException;
import org.harmolog.format.Marks;
import org.harmolog.format.PieceWriter;
import org.harmolog.format.Problem;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.TimeSpan;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.Given;
import org.harmolog.recognize.ScaleView;
import org.harmolog.recognize.Transcriber;
import org.harmolog.recognize.Transcription;
import org.harmolog.report.Json;
import org.harmolog.report.Results;

/** The transcription of a visitor's recording, their corrections to it, and its reasons. */
final class ListenRoutes {
  /** {@code corrections} are the chords that the visitor has fixed, in the order of their times. */
  record Heard(Recording recording, List<Event> corrections, Transcription transcription) {}

  private static final Transcriber TRANSCRIBER =
      new Transcriber(Transcriber.Settings.DEFAULT, problem -> {});

  private ListenRoutes() {}

  static void listen(Call call) {
    List<Problem> warnings = new ArrayList<>();
    Recording recording =
        Upload.read(
            call,
            file -> {
              if (!Recording.recognises(file)) {
                throw new InputException(
                    file.toString(),
                    0,
                    "this is neither sound nor NNLS chroma; charts and scores go under Analyse");
              }
              return Recording.read(file, Recording.Chroma.NNLS, warnings::add);
            });
    answer(call, recording, List.of(), warnings);
  }

  /**
   * Holds a chord over the time of the one that was there, or with no chord frees that time again.
   */
  static void correct(Call call) {
    Heard last = Call.earlier(call.visitor().heard, "heard");
    TimeSpan time = time(last.transcription.piece().place(index(call, last)));
    Stream<Event> others =
        last.corrections.stream()
            .filter(
                event ->
                    time(event.place()).end() <= time.start() + Chromagram.HOP
                        || time(event.place()).start() >= time.end() - Chromagram.HOP);
    Stream<Event> own =
        call.chord("chord").stream()
            .map(chord -> new Event(chord, new Place(null, time, null, "")));
    answer(
        call,
        last.recording,
        Stream.concat(others, own)
            .sorted(Comparator.comparingDouble(event -> time(event.place()).start()))
            .toList(),
        List.of());
  }

  private static TimeSpan time(Place place) {
    return requireNonNull(place.time());
  }

  private static int index(Call call, Heard last) {
    return call.number("index", 1, 1, last.transcription.piece().size()) - 1;
  }

  private static void answer(
      Call call, Recording recording, List<Event> corrections, List<Problem> warnings) {
    Optional<Piece> known =
        Optional.of(corrections)
            .filter(all -> !all.isEmpty())
            .map(
                all ->
                    new Piece(
                        "", Map.of(), HomeKey.UNKNOWN, new Piece.Origin("corrections", 0), all));
    Transcription found =
        TRANSCRIBER.transcribe(recording, new Given(new Marks(), Optional.empty(), known));
    call.visitor().heard = new Heard(recording, corrections, found);
    ScaleView view = new ScaleView(recording, found.piece());
    call.json(
        json -> {
          json.put("title", found.piece().title());
          json.put("key", found.piece().key());
          json.put("seconds", recording.chroma().seconds());
          json.values("warnings", warnings);
          json.objects(
              "chords",
              IntStream.range(0, found.piece().size()).iterator(),
              index -> {
                json.heardChord(found, index);
                TimeSpan time = time(found.piece().place(index));
                json.put(
                    "corrected",
                    corrections.stream()
                        .map(event -> time(event.place()))
                        .anyMatch(
                            fixed ->
                                fixed.start() + Chromagram.HOP < time.end()
                                    && fixed.end() - Chromagram.HOP > time.start()));
              });
          grid(json, "chroma", view.chroma);
          grid(json, "scales", view.scales);
        });
  }

  private static void grid(Json json, String name, double[][] columns) throws IOException {
    json.out.name(name).beginArray();
    for (double[] column : columns) {
      json.out.beginArray();
      for (double value : column) {
        json.out.value(Math.round(100 * value) / 100.0);
      }
      json.out.endArray();
    }
    json.out.endArray();
  }

  static void explain(Call call) {
    Heard last = Call.earlier(call.visitor().heard, "heard");
    int index = index(call, last);
    Comparison comparison = last.transcription.explain(index, call.chord("instead"));
    call.json(json -> Results.comparison(json, last.transcription, index, comparison));
  }

  static void download(Call call) {
    Piece piece = Call.earlier(call.visitor().heard, "heard").transcription.piece();
    PieceWriter writer =
        PieceWriter.valueOf(
            call.choice("format", List.of("lab", "jams", "musicxml", "chart", "midi"))
                .toUpperCase(Locale.ROOT));
    call.download(
        piece.title() + "." + writer.extension(),
        "application/octet-stream",
        writer.bytes(List.of(piece), problem -> {}));
  }
}
