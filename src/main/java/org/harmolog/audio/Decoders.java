package org.harmolog.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.trilarion.sound.vorbis.sampled.spi.VorbisAudioFileReader;
import com.github.trilarion.sound.vorbis.sampled.spi.VorbisFormatConversionProvider;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;
import net.sourceforge.jaad.aac.Decoder;
import net.sourceforge.jaad.aac.Receiver;
import net.sourceforge.jaad.adts.ADTSDemultiplexer;
import org.jflac.ChannelData;
import org.jflac.FLACDecoder;
import org.jflac.frame.Frame;
import org.jflac.metadata.StreamInfo;

/**
 * A method for each kind of sound file, over the library that decodes it. Each returns whether the
 * file was whole. Java Sound is never left to choose a reader, since the libraries claim each
 * other's files.
 */
final class Decoders {
  private static final int BLOCK = 4096;

  /** A length that a program wrote before it knew the real one. */
  private static final long UNKNOWN_BYTES = 0x7FFF0000L;

  private static final int MP3_DECODER_DELAY = 529;
  private static final int AAC_DELAY = 1024;
  private static final int MOST_EMPTY_READS = 1000;

  private Decoders() {}

  /** WAV, AIFF and AU. */
  static boolean pcm(Path file, Mixer mixer) throws IOException, UnsupportedAudioFileException {
    Optional<PcmFile.Layout> layout = PcmFile.layout(file);
    if (layout.isEmpty()) {
      return byJavaSound(file, mixer);
    }
    AudioFormat format = layout.get().format();
    long stated = layout.get().length() / format.getFrameSize();
    mixer.expect(
        Math.min(stated, Files.size(file) / format.getFrameSize()), format.getSampleRate());
    try (InputStream bytes = open(file)) {
      bytes.skipNBytes(layout.get().start());
      read(new AudioInputStream(bytes, format, stated), mixer);
    }
    return mixer.frames() >= stated;
  }

  /** AU, and the A-law and mu-law codings. */
  private static boolean byJavaSound(Path file, Mixer mixer)
      throws IOException, UnsupportedAudioFileException {
    for (AudioFileReader reader : ServiceLoader.load(AudioFileReader.class)) {
      if (reader.getClass().getName().matches("com\\.sun\\.media\\.sound\\.(Wave|Aiff|Au).*")) {
        try (InputStream bytes = open(file);
            AudioInputStream in = reader.getAudioInputStream(bytes)) {
          long stated = in.getFrameLength();
          mixer.expect(
              Math.min(stated, Files.size(file) / Math.max(1, in.getFormat().getFrameSize())),
              in.getFormat().getSampleRate());
          boolean linear = in.getFormat().getEncoding().toString().startsWith("PCM");
          read(
              linear ? in : AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, in),
              mixer);
          return mixer.frames() >= stated
              || stated * in.getFormat().getFrameSize() >= UNKNOWN_BYTES;
        } catch (UnsupportedAudioFileException expected) {
          // It may be for one of the other readers.
        }
      }
    }
    throw new UnsupportedAudioFileException("compressed WAV or AIFF");
  }

  private static InputStream open(Path file) throws IOException {
    return new BufferedInputStream(Files.newInputStream(file), 1 << 16);
  }

  static void read(AudioInputStream in, Mixer mixer) throws IOException {
    AudioFormat format = in.getFormat();
    mixer.format(format.getSampleRate(), format.getChannels());
    int frame = format.getFrameSize();
    int width = frame / format.getChannels();
    byte[] bytes = new byte[frame * Math.max(1, 4 * BLOCK / frame)];
    boolean bigEndian = format.isBigEndian();
    boolean floating = format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT);
    long signBit =
        format.getEncoding().equals(AudioFormat.Encoding.PCM_UNSIGNED) ? Long.MIN_VALUE : 0;
    Mixer.Samples samples =
        (channel, index) -> {
          int at = index * frame + channel * width;
          long bits = 0;
          for (int i = 0; i < width; i++) {
            bits = bits >>> 8 | (long) bytes[at + (bigEndian ? width - 1 - i : i)] << 56;
          }
          if (!floating) {
            return (bits ^ signBit) * 0x1p-63f;
          }
          return width == Float.BYTES
              ? Float.intBitsToFloat((int) (bits >> 32))
              : (float) Double.longBitsToDouble(bits);
        };
    boolean usual =
        width == Short.BYTES && format.getEncoding().equals(AudioFormat.Encoding.PCM_SIGNED);
    ShortBuffer view =
        ByteBuffer.wrap(bytes)
            .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
            .asShortBuffer();
    short[] shorts = new short[view.capacity()];
    for (int count = 0, empty = 0; count >= 0 && empty < MOST_EMPTY_READS; count = in.read(bytes)) {
      empty = count == 0 ? empty + 1 : 0;
      if (usual) {
        view.get(0, shorts, 0, count / Short.BYTES);
        mixer.add(count / frame, shorts);
      } else {
        mixer.add(count / frame, samples);
      }
    }
  }

  static boolean vorbis(Path file, Mixer mixer) throws IOException, UnsupportedAudioFileException {
    if (!OggChain.codec(file).equals("Vorbis")) {
      throw new UnsupportedAudioFileException("Ogg with " + OggChain.codec(file));
    }
    boolean whole = true;
    for (OggChain.Link link : OggChain.links(file)) {
      long before = mixer.frames();
      vorbis(file, link, mixer);
      whole &= link.samples() >= 0 && mixer.frames() - before + 2 * BLOCK >= link.samples();
    }
    return whole;
  }

  private static void vorbis(Path file, OggChain.Link link, Mixer mixer)
      throws IOException, UnsupportedAudioFileException {
    try (InputStream raw = open(file)) {
      raw.skipNBytes(link.start());
      // A stream of one-byte frames ends where the link does. The library drops the pages that it
      // still holds when its input ends, so the input is padded.
      InputStream own =
          new AudioInputStream(
              raw, new AudioFormat(1, Byte.SIZE, 1, true, false), link.end() - link.start());
      AudioInputStream coded =
          new VorbisAudioFileReader()
              .getAudioInputStream(
                  new BufferedInputStream(
                      new SequenceInputStream(own, new ByteArrayInputStream(new byte[4 * BLOCK]))));
      AudioFormat plain =
          new AudioFormat(
              coded.getFormat().getSampleRate(), 16, coded.getFormat().getChannels(), true, false);
      mixer.expect(link.samples(), plain.getSampleRate());
      read(new VorbisFormatConversionProvider().getAudioInputStream(plain, coded), mixer);
    }
  }

  static boolean flac(Path file, long start, Mixer mixer) throws IOException {
    try (InputStream in = open(file)) {
      in.skipNBytes(start);
      FLACDecoder decoder = new FLACDecoder(in);
      decoder.readMetadata();
      StreamInfo info = decoder.getStreamInfo();
      mixer.expect(info.getTotalSamples(), info.getSampleRate());
      mixer.format(info.getSampleRate(), info.getChannels());
      float scale = Math.scalb(1f, 1 - info.getBitsPerSample());
      for (Frame frame = decoder.readNextFrame(); frame != null; frame = decoder.readNextFrame()) {
        ChannelData[] channels = decoder.getChannelData();
        mixer.add(
            frame.header.blockSize,
            (channel, index) -> scale * channels[channel].getOutput()[index]);
      }
      return mixer.frames() >= info.getTotalSamples() && decoder.getBadFrames() == 0;
    }
  }

  static boolean mp3(Path file, long start, Mixer mixer) throws IOException, JavaLayerException {
    try (InputStream in = open(file)) {
      in.skipNBytes(start);
      in.mark(BLOCK);
      byte[] head = Arrays.copyOf(in.readNBytes(256), 256);
      in.reset();
      Bitstream stream = new Bitstream(in);
      javazoom.jl.decoder.Decoder decoder = new javazoom.jl.decoder.Decoder();
      long stated = -1;
      for (Header header = stream.readFrame(); header != null; header = stream.readFrame()) {
        SampleBuffer buffer = (SampleBuffer) decoder.decodeFrame(header, stream);
        int channels = buffer.getChannelCount();
        int count =
            switch (header.layer()) {
              case 1 -> 384;
              case 2 -> 1152;
              default -> header.version() == Header.MPEG1 ? 1152 : 576;
            };
        short[] values =
            buffer.getBufferLength() == 0 ? new short[count * channels] : buffer.getBuffer();
        mixer.format(header.frequency(), channels);
        if (stated < 0) {
          stated = trimMp3(head, count, mixer);
          mixer.expect(stated, header.frequency());
        }
        mixer.add(count, values);
        stream.closeFrame();
      }
      return mixer.frames() + 2 * 1152 >= stated;
    }
  }

  /** Obeys the Xing frame and its LAME extension. Returns the samples that they promise, or 0. */
  private static long trimMp3(byte[] head, int samplesPerFrame, Mixer mixer) {
    String text = new String(head, 0, 44, ISO_8859_1);
    int tag = Math.max(text.indexOf("Xing"), text.indexOf("Info"));
    ByteBuffer fields = ByteBuffer.wrap(head);
    if (tag < 0 || (fields.getInt(tag + 4) & 15) != 15) {
      mixer.trim((tag < 0 ? 0 : samplesPerFrame) + 576 + MP3_DECODER_DELAY);
      return 0;
    }
    int gapless = fields.getInt(tag + 141) >>> 8;
    mixer.trim(samplesPerFrame + (gapless >> 12) + MP3_DECODER_DELAY);
    return Math.max(
        0, (long) fields.getInt(tag + 8) * samplesPerFrame - (gapless >> 12) - (gapless & 0xFFF));
  }

  static boolean m4a(Path file, Mixer mixer) throws IOException, UnsupportedAudioFileException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      Mp4File movie = new Mp4File(in);
      if (movie.codec.isEmpty()) {
        return false;
      }
      if (movie.configuration.length == 0) {
        throw new UnsupportedAudioFileException("MP4 with " + movie.codec.toUpperCase(Locale.ROOT));
      }
      Decoder decoder = Decoder.create(movie.configuration);
      mixer.expect(
          (long) AAC_DELAY * movie.frames.size(),
          decoder.getConfig().getSampleFrequency().getFrequency());
      mixer.trim(AAC_DELAY);
      for (Mp4File.Frame frame : movie.frames) {
        byte[] data = new byte[Math.min(frame.length(), 1 << 16)];
        in.seek(frame.start());
        in.readFully(data);
        decoder.decodeFrame(data, into(mixer));
      }
      return true;
    }
  }

  /** AAC with no container. */
  static boolean adts(Path file, long start, Mixer mixer) throws IOException {
    try (InputStream in = open(file)) {
      in.skipNBytes(start);
      ADTSDemultiplexer frames = new ADTSDemultiplexer(in);
      Decoder decoder = Decoder.create(frames.getDecoderInfo());
      mixer.trim(AAC_DELAY);
      while (true) {
        decoder.decodeFrame(frames.readNextFrame(), into(mixer));
      }
    } catch (EOFException end) {
      return true;
    }
  }

  private static Receiver into(Mixer mixer) {
    return (channels, count, rate) -> {
      mixer.format(rate, channels.size());
      mixer.add(
          count,
          (channel, index) ->
              channels.get(channel)[index * channels.get(channel).length / count] * 0x1p-15f);
    };
  }
}
