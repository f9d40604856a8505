package org.harmolog.recognize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.Fixtures;
import org.harmolog.audio.Recording;
import org.harmolog.format.Bundled;
import org.harmolog.knowledge.KeyFinder;
import org.harmolog.mln.Network;
import org.harmolog.music.Chord;
import org.junit.jupiter.api.Test;

class LogicDecoderTest {
  @Test
  void windowsGiveWhatOneRunGives() {
    Recording song =
        Recording.read(
            Fixtures.data("audio/billboard/train/0015/bothchroma.csv.gz"),
            Recording.Chroma.NNLS,
            problem -> {});
    Trained trained = Trained.shipped();
    Hearing hearing = new Hearing(song, Given.nothing(), trained.pulse());
    Cues cues =
        new ListenerCues(
            hearing, new Surroundings(hearing.chroma), trained.listener(), trained.patterns());
    Network network = Network.parse("default", Bundled.text("rules/audio/default.mln").text());
    int window = 8 * ListenerCues.REGION;
    assertTrue(cues.times.size() > 2 * window);

    Decoded whole = new LogicDecoder(network, cues, LogicDecoder.WINDOW).decode();
    Decoded cut = new LogicDecoder(network, cues, window).decode();
    assertEquals(
        1,
        IntStream.range(0, cues.times.size())
            .map(step -> whole.chords.get(step).equals(cut.chords.get(step)) ? 1 : 0)
            .average()
            .orElseThrow(),
        0.01);

    Transcription found = Engraver.transcription(hearing, cut, piece -> new double[KeyFinder.KEYS]);
    for (double[] slot : found.uncertainPiece().uncertainty().orElseThrow().marginals()) {
      assertEquals(1, DoubleStream.of(slot).sum(), 1e-6);
    }
    for (int index : new int[] {3, found.piece().size() - 4}) {
      assertTrue(found.explain(index, Optional.of(Chord.parse("Dbaug"))).margin().share() > 0);
    }
  }
}
