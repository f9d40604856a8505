package org.harmolog.cache;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes the values of an entry, which a {@link Decoder} reads in the same order. */
public final class Encoder {
  private static final int FLUSHED_AT = 1 << 16;

  private final Map<Object, Integer> numbers;
  private final List<byte[]> definitions;
  private final @Nullable OutputStream sink;
  private byte[] bytes = new byte[32];
  private int size;
  private int flushed;

  Encoder(OutputStream sink) {
    this(new HashMap<>(), new ArrayList<>(), sink);
  }

  private Encoder(
      Map<Object, Integer> numbers, List<byte[]> definitions, @Nullable OutputStream sink) {
    this.numbers = numbers;
    this.definitions = definitions;
    this.sink = sink;
  }

  /** Seven bits a byte, so that a small number is short. */
  public void number(int value) {
    reserve(5);
    int rest = value;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  public void flag(boolean value) {
    number(value ? 1 : 0);
  }

  public void real(double value) {
    reserve(Double.BYTES);
    ByteBuffer.wrap(bytes).putDouble(size, value);
    size += Double.BYTES;
  }

  public void text(String text) {
    number(text.length());
    for (int i = 0; i < text.length(); i++) {
      number(text.charAt(i));
    }
  }

  public void numbers(int[] values) {
    number(values.length);
    for (int value : values) {
      number(value);
    }
  }

  public <T> void list(Collection<T> values, BiConsumer<Encoder, T> writer) {
    number(values.size());
    values.forEach(value -> writer.accept(this, value));
  }

  public <K, V> void map(
      Map<K, V> entries, BiConsumer<Encoder, K> keys, BiConsumer<Encoder, V> values) {
    number(entries.size());
    entries.forEach(
        (key, value) -> {
          keys.accept(this, key);
          values.accept(this, value);
        });
  }

  /** Whole words, which are read back in one copy. */
  public void longs(long[] values) {
    number(values.length);
    ByteBuffer words =
        ByteBuffer.allocate(Long.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    words.asLongBuffer().put(values);
    raw(words.array());
  }

  /** An immutable value that is stored once, however often it occurs. */
  public <T> void shared(T value, BiConsumer<Encoder, T> writer) {
    Integer known = numbers.get(value);
    if (known == null) {
      byte[] definition = apart(inner -> writer.accept(inner, value));
      known = definitions.size();
      definitions.add(definition);
      numbers.put(value, known);
    }
    number(known);
  }

  /** The same for a value that may be absent. */
  public <T> void optional(@Nullable T value, BiConsumer<Encoder, T> writer) {
    flag(value != null);
    if (value != null) {
      shared(value, writer);
    }
  }

  /** Values that a reader can pass over, and come back to. */
  public void block(Consumer<Encoder> content) {
    byte[] block = apart(content);
    number(block.length);
    raw(block);
  }

  /** A list whose items can be read one by one. It cannot lie in a block or a shared value. */
  public <T> void indexed(int count, IntFunction<T> items, BiConsumer<Encoder, T> writer) {
    ByteBuffer starts = ByteBuffer.allocate(Integer.BYTES * (count + 1));
    number(count);
    number(definitions.size());
    definitions.add(starts.array());
    for (int item = 0; item < count; item++) {
      starts.putInt(flushed + size);
      writer.accept(this, items.apply(item));
    }
    starts.putInt(flushed + size);
  }

  private byte[] apart(Consumer<Encoder> content) {
    Encoder inner = new Encoder(numbers, definitions, null);
    content.accept(inner);
    return Arrays.copyOf(inner.bytes, inner.size);
  }

  private void raw(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
  }

  private void reserve(int count) {
    if (size >= FLUSHED_AT) {
      flush();
    }
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + count));
    }
  }

  private void flush() {
    if (sink == null) {
      return;
    }
    try {
      if (flushed > CacheFolder.LARGEST_ENTRY - size) {
        throw new IOException("the entry is too large");
      }
      sink.write(bytes, 0, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    flushed += size;
    size = 0;
  }

  /** Ends the entry with the shared values, the place of each, and their number. */
  void finish() {
    ByteBuffer places = ByteBuffer.allocate(Integer.BYTES * (definitions.size() + 1));
    for (byte[] definition : definitions) {
      places.putInt(flushed + size);
      raw(definition);
    }
    raw(places.putInt(definitions.size()).array());
    flush();
  }
}
