package org.harmolog.format.score;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;

/**
 * Which MIDI channels play drums: the tenth, and any that a GS, XG or GM2 message turns into a drum
 * part.
 */
final class DrumChannels {
  private static final int USUAL = 9;
  private static final int ROLAND = 0x41;
  private static final int YAMAHA = 0x43;
  private static final int GM2_DRUMS = 120;
  private static final int XG_EFFECTS = 126;

  /** By channel, whether it plays drums from each tick on. */
  private final List<NavigableMap<Long, Boolean>> channels =
      IntStream.range(0, 16)
          .<NavigableMap<Long, Boolean>>mapToObj(
              channel -> new TreeMap<>(Map.of(-1L, channel == USUAL)))
          .toList();

  /** Under GS, banks 126 and 127 are melodic sounds of the MT-32. */
  private boolean roland;

  DrumChannels(Sequence sequence) {
    Stream.of(sequence.getTracks())
        .flatMap(track -> IntStream.range(0, track.size()).mapToObj(track::get))
        .filter(
            event ->
                !(event.getMessage() instanceof ShortMessage message)
                    || message.getCommand() == ShortMessage.CONTROL_CHANGE)
        .sorted(Comparator.comparingLong(MidiEvent::getTick))
        .forEach(this::read);
  }

  boolean isDrum(int channel, long tick) {
    return requireNonNull(channels.get(channel).floorEntry(tick)).getValue();
  }

  private void read(MidiEvent event) {
    if (event.getMessage() instanceof ShortMessage bank
        && bank.getData1() == 0
        && !roland
        && bank.getChannel() != USUAL) {
      channels
          .get(bank.getChannel())
          .put(event.getTick(), bank.getData2() == GM2_DRUMS || bank.getData2() >= XG_EFFECTS);
    } else if (event.getMessage() instanceof SysexMessage sysex) {
      readExclusive(sysex.getData(), event.getTick());
    }
  }

  private void readExclusive(byte[] data, long tick) {
    if (data.length >= 8 && data[0] == ROLAND && data[2] == 0x42 && data[4] == 0x40) {
      roland = true;
      if (data[5] >> 4 == 1 && data[6] == 0x15) {
        // GS numbers its blocks from the tenth channel, and then the others in order.
        int block = data[5] & 15;
        int channel = block <= USUAL ? block - 1 : block;
        channels.get(block == 0 ? USUAL : channel).put(tick, data[7] != 0);
      }
    } else if (data.length >= 7 && data[0] == YAMAHA && data[2] == 0x4C) {
      roland = false;
      if (data[3] == 8 && data[4] >> 4 == 0 && data[5] == 7) {
        channels.get(data[4]).put(tick, data[6] != 0);
      }
    }
  }
}
