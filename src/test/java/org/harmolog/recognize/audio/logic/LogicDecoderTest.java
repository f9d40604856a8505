package org.harmolog.recognize.audio.logic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.Fixtures;
import org.harmolog.audio.Recording;
import org.harmolog.io.Bundled;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.mln.Network;
import org.harmolog.music.Chord;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.audio.DecodedSteps;
import org.harmolog.recognize.audio.PieceAssembler;
import org.harmolog.recognize.audio.PreparedRecording;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;
import org.harmolog.theory.KeyCode;
import org.junit.jupiter.api.Test;

class LogicDecoderTest {
  @Test
  void windowsGiveWhatOneRunGives() {
    Recording song =
        Recording.read(
            Fixtures.data("audio/billboard/train/0015/bothchroma.csv.gz"),
            Recording.Chroma.NNLS,
            problem -> {});
    AudioParameters trained = AudioParameters.shipped();
    PreparedRecording prepared =
        new PreparedRecording(
            song, GivenAnnotations.nothing(), trained.beatNetwork().activations(song.chroma()));
    AudioEvidence cues = LogicDecoder.heard(song, () -> prepared, trained);
    Network network = Network.parse("default", Bundled.text("rules/audio/default.mln").text());
    Optional<ChainWeights> weights = ChainWeights.in(network, trained);
    int window = 8 * NetworkEvidence.REGION;
    assertTrue(cues.times().size() > 2 * window);

    DecodedSteps whole = new LogicDecoder(network, weights, cues, LogicDecoder.WINDOW).decode();
    DecodedSteps cut = new LogicDecoder(network, weights, cues, window).decode();
    assertEquals(
        1,
        IntStream.range(0, cues.times().size())
            .map(step -> whole.chords.get(step).equals(cut.chords.get(step)) ? 1 : 0)
            .average()
            .orElseThrow(),
        0.01);

    Transcription found =
        PieceAssembler.transcription(prepared, cut, piece -> new double[KeyCode.COUNT]);
    for (double[] slot : found.uncertainPiece().uncertainty().orElseThrow().marginals()) {
      assertEquals(1, DoubleStream.of(slot).sum(), 1e-6);
    }
    KnowledgeBase base = new KnowledgeBase();
    UserRule idle = UserRule.parse(base, "ii V I", UserRule.Force.EACH, 1e-9);
    assertEquals(
        found.piece().events(),
        found
            .under(UserRules.of(base, List.of(), List.of()).with(List.of(idle), List.of()))
            .piece()
            .events());
    for (int index : new int[] {3, found.piece().size() - 4}) {
      assertTrue(found.explain(index, Optional.of(Chord.parse("Dbaug"))).margin().share() > 0);
    }
  }
}
