package org.harmolog.audio;

import static java.util.Objects.requireNonNull;

import org.harmolog.error.Steps;
import org.harmolog.io.InputException;
import org.harmolog.music.TimeSpan;
import org.jspecify.annotations.Nullable;

/** What every decoder hands its samples to. It mixes the channels, and brings them to one rate. */
final class Mixer {
  /** The longest recording, in hours. */
  static final int MOST_HOURS = 4;

  /** Progress is reported after each so many seconds of sound. */
  private static final int SECONDS_A_STEP = 10;

  private final String name;
  private final double wantedRate;
  private final SampleSink sink;
  private @Nullable Resampler resampler;
  private float[] mono = new float[0];
  private double rate;
  private int channels = 1;
  private long toSkip;
  private long frames;

  /** Gives a channel's sample at an index. */
  @FunctionalInterface
  interface Samples {
    float at(int channel, int index);
  }

  Mixer(String name, double wantedRate, SampleSink sink) {
    this.name = name;
    this.wantedRate = wantedRate;
    this.sink = sink;
  }

  /** States the form of what follows. It may be said again, and may change. */
  void format(double newRate, int newChannels) {
    if (!(newRate >= 1000 && newRate <= 1_000_000) || newChannels < 1) {
      throw new InputException(
          name,
          0,
          "the header claims "
              + newChannels
              + " channels at "
              + (long) newRate
              + " Hz, so the file is corrupt");
    }
    if (newRate != rate) {
      finish();
      resampler = new Resampler(newRate, wantedRate, sink);
    }
    rate = newRate;
    channels = newChannels;
  }

  /** Drops an encoder's delay from the start. */
  void trim(long delay) {
    toSkip = delay;
  }

  void add(int count, Samples samples) {
    int first = (int) Math.min(count, toSkip);
    toSkip -= first;
    int kept = count - first;
    mono = mono.length < kept ? new float[kept] : mono;
    for (int i = 0; i < kept; i++) {
      float sum = 0;
      for (int channel = 0; channel < channels; channel++) {
        sum += samples.at(channel, first + i);
      }
      mono[i] = Math.abs(sum) < 1e6 ? sum / channels : 0;
    }
    pass(kept);
  }

  /** The same for 16-bit samples with their channels interleaved, which most files have. */
  void add(int count, short[] interleaved) {
    if (toSkip > 0 || channels > 2) {
      add(count, (channel, index) -> interleaved[index * channels + channel] * 0x1p-15f);
      return;
    }
    mono = mono.length < count ? new float[count] : mono;
    int step = channels;
    for (int i = 0; i < count; i++) {
      mono[i] = (interleaved[step * i] + interleaved[step * i + step - 1]) * 0x1p-16f;
    }
    pass(count);
  }

  private void pass(int kept) {
    requireNonNull(resampler).accept(mono, kept);
    long before = (long) seconds() / SECONDS_A_STEP;
    frames += kept;
    Steps.check();
    if ((long) seconds() / SECONDS_A_STEP > before) {
      Steps.note("listening: " + TimeSpan.clock(Math.floor(seconds())));
    }
    expect(frames, rate);
  }

  /**
   * Refuses a recording of so many frames if it is too long. A header's word saves decoding hours
   * of it.
   */
  void expect(long count, double perSecond) {
    if (perSecond > 0 && count / perSecond > MOST_HOURS * 3600) {
      throw new InputException(
          name, 0, "the recording is longer than " + MOST_HOURS + " hours; split it");
    }
  }

  long frames() {
    return frames;
  }

  double seconds() {
    return frames == 0 ? 0 : frames / rate;
  }

  void finish() {
    if (resampler != null) {
      resampler.finish();
    }
  }
}
