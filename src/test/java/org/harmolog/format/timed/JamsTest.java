package org.harmolog.format.timed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.harmolog.Fixtures;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.format.Reading;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;

class JamsTest {
  private static final String SONG =
      """
      {"file_metadata": {"title": "Song", "artist": "Band"},
       "annotations": [
        {"namespace": "chord", "data": [{"time": 0, "duration": 3, "value": "A:min"},
                                        {"time": 3, "duration": 5, "value": "C:maj/3"}]},
        {"namespace": "key_mode", "data": {"time": [0, 3], "duration": [3, 5], "value": ["A:minor", "C"]}},
        {"namespace": "segment_open", "data": [{"time": 3.1, "duration": 5, "value": "verse"}]},
        {"namespace": "beat", "data": {"time": [0,1,2,3,4,5,6], "duration": [0,0,0,0,0,0,0], "value": [1,2,3,4,1,2,3]}}]}
      """;

  @Test
  void readsChordsKeysSectionsAndBeats() {
    Reading reading = Reading.of(SONG);
    Piece piece = reading.piece();
    assertEquals("Am C/E@4", reading.bars());
    assertEquals(
        "Song {artist=Band} C major A minor verse",
        piece
            + " "
            + piece.labels()
            + " "
            + piece.key()
            + " "
            + piece.localKey(0)
            + " "
            + piece.place(1).section());
  }

  @Test
  void namesTheLineOfAFault() {
    assertTrue(
        Reading.of(SONG.replace("C:maj/3", "C:nope"))
            .warnings()
            .get(0)
            .startsWith("f.txt:4: 'C:nope' is not a chord"));
    assertTrue(Reading.error(SONG.substring(0, 150)).startsWith("f.txt:3: this is not valid JSON"));
    assertTrue(Reading.error("{\"annotations\": 3}").contains("not JAMS"));
  }

  @Test
  void everyBeatlesSongLoads() {
    Corpus corpus =
        new CorpusLoader(true, problem -> {})
            .add(Fixtures.data("corpora/isophonics-jams"))
            .corpus();
    assertEquals(180, corpus.size());
    assertEquals(
        179, corpus.pieces().stream().filter(piece -> piece.homeKey().key().isPresent()).count());
  }
}
