package org.harmolog.recognize.audio.logic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.audio.Chromagram;
import org.harmolog.audio.Recording;
import org.harmolog.format.timed.Marks;
import org.harmolog.io.Bundled;
import org.harmolog.mln.Network;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.audio.PreparedRecording;
import org.harmolog.recognize.audio.Templates;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.theory.RootedCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The chain is held equal to the general engine. */
class ChordChainTest {
  private static final String SHIPPED = Bundled.text("rules/audio/default.mln").text();
  private static final AudioParameters TRAINED = AudioParameters.shipped();

  /** Noisy random triads in a key that rises, with a silence, so that much is in doubt. */
  private static Recording recording(Random random) {
    float[][] frames = new float[1200][Chromagram.WIDTH];
    float[] triad = new float[0];
    for (int frame = 0; frame < frames.length; frame++) {
      if (frame == 0 || random.nextInt(24) == 0) {
        int root = (frame / 500 * 3 + 7 * random.nextInt(7)) % 12;
        triad = Templates.TRIADS.template(RootedCode.of(random.nextInt(2), root));
      }
      for (int i = 0; i < Chromagram.WIDTH && frame / 40 != 12; i++) {
        frames[frame][i] = 1.8f * triad[i] + 2 * (float) Math.pow(random.nextFloat(), 3);
      }
    }
    return new Recording(
        "noise",
        "noise",
        new Chromagram(frames, 0, frames.length * Chromagram.HOP),
        Optional.empty(),
        OptionalDouble.empty(),
        Optional.empty());
  }

  /** Other weights for all the formulas, and some of them twice. */
  private static String shaken(Random random) {
    return Pattern.compile("(?m)^(-?[\\d.]+)(  .*)$")
        .matcher(SHIPPED)
        .replaceAll(
            line -> {
              double weight = Double.parseDouble(line.group(1)) + 0.3 * random.nextGaussian();
              return weight + "$2" + (random.nextInt(4) == 0 ? "\n0.2$2" : "");
            });
  }

  @ParameterizedTest
  @CsvSource({
    "1, false, false, false, 0",
    "2, true, false, false, 0",
    "3, true, true, false, 96",
    "4, true, true, true, 48"
  })
  void theChainGivesWhatGroundingGives(
      int seed, boolean shaken, boolean someChords, boolean keys, int first) {
    Random random = new Random(seed);
    Recording recording = recording(random);
    Marks marks = new Marks();
    if (keys) {
      marks.key(0, 25, Key.parse("E minor"));
      marks.key(25, 60, Key.parse("Ab major"));
    }
    Piece known =
        Templates.TRIADS.piece(
            new int[] {3, 20}, new double[] {20, 22, 23}, new Piece.Origin("known", 1));
    GivenAnnotations given =
        new GivenAnnotations(
            marks, Optional.empty(), Optional.of(known).filter(piece -> someChords));
    NetworkEvidence cues =
        LogicDecoder.heard(
            recording,
            () ->
                new PreparedRecording(
                    recording, given, TRAINED.beatNetwork().activations(recording.chroma())),
            TRAINED);
    Network network = Network.parse("network", shaken ? shaken(random) : SHIPPED);
    int end = cues.times().size();
    LogicRun chain =
        new LogicRun(
            network,
            Optional.of(ChainWeights.in(network, TRAINED).orElseThrow()),
            cues,
            List.of(),
            first,
            end);
    LogicRun general = new LogicRun(network, Optional.empty(), cues, List.of(), first, end);

    assertTrue(IntStream.of(chain.path).distinct().count() > 6);
    assertArrayEquals(general.keys, chain.keys);
    assertAlike(general.triads, chain.triads);
    assertAlike(general.forms.orElseThrow(), chain.forms.orElseThrow());
    assertArrayEquals(general.groundTriads().world, chain.groundTriads().world);
  }

  private static void assertAlike(StepValues expected, StepValues found) {
    int[] best = expected.best();
    assertArrayEquals(best, found.best());
    for (int step = 0; step < best.length; step++) {
      assertArrayEquals(expected.chances(step), found.chances(step), 1e-9);
      for (int before = 0; step > 0 && before < found.chances(step).length; before++) {
        if (found.chances(step - 1)[before] > 1e-3) {
          assertArrayEquals(
              expected.chancesAfter(step, before), found.chancesAfter(step, before), 1e-9);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-2 Chord(t, \"C:sus4\")",
        "Chord(t,c) * Sound(t,c)",
        "1 !(Chord(t,c) ^ Chord(t,c)) * Sound(t,c)",
        "1 Next(s,t) ^ Chord(t,a) ^ Chord(s,b) ^ Move(a,b,\"maj up 1 to maj\")",
        "1 Next(s,t) ^ Chord(s,a) ^ Chord(t,b) ^ Move(a,b,+m)",
        "1 Holds(s,t) ^ Form(s,f) v Form(t,f)",
        "900 Holds(s,t) ^ Form(s,f) ^ Form(t,f)",
        "Then(q,r) ^ Key(q,k) ^ Key(r,k)."
      })
  void anyOtherFormulaNeedsTheGeneralEngine(String formula) {
    assertEquals(
        Optional.empty(), ChainWeights.in(Network.parse("own", SHIPPED + formula + "\n"), TRAINED));
  }

  @Test
  void soDoesAnotherDeclaration() {
    assertEquals(
        Optional.empty(),
        ChainWeights.in(Network.parse("own", SHIPPED.replace("key!", "key")), TRAINED));
  }
}
