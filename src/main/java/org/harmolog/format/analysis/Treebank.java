package org.harmolog.format.analysis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmolog.format.PieceBuilder;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;

/** The trees of the Jazz Harmony Treebank (Harasim and others, 2020), in either of its schemas. */
public final class Treebank {
  /**
   * An analysed tune.
   *
   * @param piece the tree's leaves, with the bars and beats of the tune's chords where they can be
   *     matched up
   * @param splits for each inner node: its first leaf, the first of its right child, and one past
   *     its last
   */
  public record Tree(Piece piece, List<List<Integer>> splits) {}

  private Treebank() {}

  public static List<Tree> read(TextFile file) {
    List<Tree> trees =
        checked(
            file,
            () ->
                JsonParser.parseString(file.text()).getAsJsonArray().asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .flatMap(
                        tune ->
                            rootOf(tune).stream()
                                .map(root -> file.at(1, () -> tree(file, tune, root))))
                    .toList());
    if (trees.isEmpty()) {
      throw file.error(1, "no tune in this treebank has a tree");
    }
    return trees;
  }

  /** Turns the failures of JSON that has another shape into one message. */
  static <T> T checked(TextFile file, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | ClassCastException
        | NumberFormatException
        | IndexOutOfBoundsException e) {
      throw file.error(
          1,
          "this is not a treebank: each tune needs a title, a key, chords with measures and beats, and a binary tree");
    }
  }

  static JsonElement member(JsonElement object, String name) {
    return Optional.ofNullable(object.getAsJsonObject().get(name))
        .orElseThrow(IllegalStateException::new);
  }

  private static Optional<JsonElement> rootOf(JsonObject tune) {
    if (tune.has("trees")
        && tune.get("trees").isJsonArray()
        && !tune.getAsJsonArray("trees").isEmpty()) {
      return Optional.of(member(tune.getAsJsonArray("trees").get(0), "open_constituent_tree"));
    }
    return Optional.ofNullable(tune.get("tree")).filter(JsonElement::isJsonObject);
  }

  private static Tree tree(TextFile file, JsonObject tune, JsonElement root) {
    List<Chord> leaves = new ArrayList<>();
    List<List<Integer>> splits = new ArrayList<>();
    collect(root, leaves, splits);
    Metre metre = metre(tune);
    Key key = key(tune);
    double[] onsets = onsets(tune, leaves, metre);
    List<Event> events =
        IntStream.range(0, leaves.size())
            .mapToObj(
                i ->
                    new Event(
                        leaves.get(i),
                        new Place(
                            new Position(
                                (int) onsets[i] + 1,
                                onsets[i] % 1 * metre.beats() + 1,
                                (onsets[i + 1] - onsets[i]) * metre.beats(),
                                metre),
                            null,
                            null,
                            "")))
            .toList();
    return new Tree(
        PieceBuilder.piece(
            file, 1, member(tune, "title").getAsString(), Map.of(), HomeKey.given(key), events),
        splits);
  }

  static Metre metre(JsonObject tune) {
    return new Metre(
        member(member(tune, "meter"), "numerator").getAsInt(),
        member(member(tune, "meter"), "denominator").getAsInt());
  }

  static Key key(JsonObject tune) {
    return Key.parse(member(tune, "key").getAsString().replace('-', 'b'));
  }

  private static void collect(JsonElement node, List<Chord> leaves, List<List<Integer>> splits) {
    JsonArray children = member(node, "children").getAsJsonArray();
    if (children.isEmpty()) {
      leaves.add(chord(member(node, "label")));
      return;
    }
    if (children.size() != 2) {
      throw new IllegalStateException();
    }
    int first = leaves.size();
    collect(children.get(0), leaves, splits);
    int middle = leaves.size();
    collect(children.get(1), leaves, splits);
    splits.add(List.of(first, middle, leaves.size()));
  }

  /** A star marks an open constituent, and a bare ^ is a major triad here. */
  static Chord chord(JsonElement label) {
    return Chord.parse(label.getAsString().replace("*", "").replaceFirst("\\^$", ""));
  }

  /**
   * In bars from 0, with the end last. Analysts dropped turnarounds, added a last tonic and changed
   * some chords, so leaves are matched to the tune's chords by the fewest edits.
   */
  private static double[] onsets(JsonObject tune, List<Chord> leaves, Metre metre) {
    List<Chord> chords =
        member(tune, "chords").getAsJsonArray().asList().stream().map(Treebank::chord).toList();
    double[] times =
        IntStream.range(0, chords.size())
            .mapToDouble(
                i ->
                    member(tune, "measures").getAsJsonArray().get(i).getAsInt()
                        - 1
                        + (member(tune, "beats").getAsJsonArray().get(i).getAsDouble() - 1)
                            / metre.count())
            .toArray();
    double end = Math.floor(times[times.length - 1]) + 1;
    int[][] edits = new int[leaves.size() + 1][chords.size() + 1];
    for (int i = leaves.size() - 1; i >= 0; i--) {
      edits[i][chords.size()] = 2 * (leaves.size() - i);
      for (int j = chords.size() - 1; j >= 0; j--) {
        edits[i][j] =
            Math.min(
                edits[i + 1][j + 1] + difference(leaves.get(i), chords.get(j)),
                2 + Math.min(edits[i + 1][j], edits[i][j + 1]));
      }
    }
    double[] onsets = new double[leaves.size() + 1];
    for (int i = 0, j = 0; i < leaves.size(); ) {
      if (j < chords.size()
          && edits[i][j] == edits[i + 1][j + 1] + difference(leaves.get(i), chords.get(j))) {
        onsets[i++] = times[j++];
      } else if (j < chords.size() && edits[i][j] == 2 + edits[i][j + 1]) {
        j++;
      } else {
        double before = i == 0 ? 0 : onsets[i - 1];
        onsets[i++] = j < chords.size() ? (before + times[j]) / 2 : Math.max(end, before + 1);
      }
    }
    onsets[leaves.size()] = Math.max(end, Math.floor(onsets[leaves.size() - 1]) + 1);
    return onsets;
  }

  private static int difference(Chord leaf, Chord chord) {
    if (leaf.equals(chord)) {
      return 0;
    }
    return leaf.root().pitchClass() == chord.root().pitchClass() ? 1 : 3;
  }
}
