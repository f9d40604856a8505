package org.harmolog.format.analysis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Timeline;
import org.harmolog.io.TextFile;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;

/** The tunes of the Jazz Harmony Treebank, whether or not they have a tree. */
public final class TreebankFormat implements ChartFormat {
  @Override
  public boolean recognises(TextFile file) {
    return file.text().stripLeading().startsWith("[")
        && file.text().contains("\"measures\"")
        && file.text().contains("\"chords\"");
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    return Treebank.checked(
        file,
        () ->
            JsonParser.parseString(file.text()).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(
                    tune -> {
                      String title = Treebank.member(tune, "title").getAsString();
                      return new Entry(
                          title,
                          1,
                          warnings ->
                              Treebank.checked(
                                  file, () -> file.at(1, () -> read(file, title, tune))));
                    })
                .toList())
        .stream();
  }

  private static Piece read(TextFile file, String title, JsonObject tune) {
    Metre metre = Treebank.metre(tune);
    JsonArray chords = Treebank.member(tune, "chords").getAsJsonArray();
    Timeline timeline = new Timeline();
    int bar = 0;
    for (int i = 0; i < chords.size(); i++) {
      int number = Treebank.member(tune, "measures").getAsJsonArray().get(i).getAsInt();
      timeline.endBar(i == 0 ? 0 : (double) (number - bar) * metre.beats());
      bar = number;
      timeline.add(
          Treebank.chord(chords.get(i)),
          new Timeline.Setting(metre, null, ""),
          bar,
          (Treebank.member(tune, "beats").getAsJsonArray().get(i).getAsDouble() - 1)
              / metre.count()
              * metre.beats());
    }
    timeline.endBar(metre.beats());
    Map<String, String> labels = new HashMap<>();
    Map.of("composers", "composer", "year", "year")
        .forEach(
            (member, label) ->
                Optional.ofNullable(tune.get(member))
                    .filter(JsonElement::isJsonPrimitive)
                    .ifPresent(value -> labels.put(label, value.getAsString())));
    return PieceBuilder.piece(
        file, 1, title, labels, HomeKey.given(Treebank.key(tune)), timeline.events());
  }
}
