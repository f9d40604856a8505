package org.harmolog.cache;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote. A shared value is decoded when it is first met. */
public final class Decoder {
  private final byte[] bytes;
  private final int places;

  // Threads that race store equal, immutable values.
  private final @Nullable Object[] shared;
  private int at;

  /** The entry is the bytes before {@code end}. */
  Decoder(byte[] bytes, int end) {
    this.bytes = bytes;
    shared = new Object[ByteBuffer.wrap(bytes).getInt(end - Integer.BYTES)];
    places = end - Integer.BYTES * (shared.length + 1);
  }

  private Decoder(Decoder whole, int at) {
    this.bytes = whole.bytes;
    this.places = whole.places;
    this.shared = whole.shared;
    this.at = at;
  }

  public int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public boolean flag() {
    return number() != 0;
  }

  public double real() {
    at += Double.BYTES;
    return ByteBuffer.wrap(bytes).getDouble(at - Double.BYTES);
  }

  public String text() {
    char[] text = new char[number()];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) number();
    }
    return new String(text);
  }

  public int[] numbers() {
    int[] values = new int[number()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number();
    }
    return values;
  }

  public <T> List<T> list(Function<Decoder, T> reader) {
    int size = number();
    List<T> values = new ArrayList<>(size);
    while (values.size() < size) {
      values.add(reader.apply(this));
    }
    return Collections.unmodifiableList(values);
  }

  /** The entries are in the order in which they were written. */
  public <K, V> Map<K, V> map(Function<Decoder, K> keys, Function<Decoder, V> values) {
    Map<K, V> entries = new LinkedHashMap<>();
    for (int left = number(); left > 0; left--) {
      entries.put(keys.apply(this), values.apply(this));
    }
    return entries;
  }

  public long[] longs() {
    long[] values = new long[number()];
    ByteBuffer.wrap(bytes, at, Long.BYTES * values.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(values);
    at += Long.BYTES * values.length;
    return values;
  }

  @SuppressWarnings("unchecked") // A value is read as the type that it was written as.
  public <T> T shared(Function<Decoder, T> reader) {
    int number = number();
    Object value = shared[number];
    if (value == null) {
      value =
          reader.apply(
              new Decoder(this, ByteBuffer.wrap(bytes).getInt(places + Integer.BYTES * number)));
      shared[number] = value;
    }
    return (T) value;
  }

  public <T> @Nullable T optional(Function<Decoder, T> reader) {
    return flag() ? shared(reader) : null;
  }

  /** Passes over a block, and returns the means to read it later, on any thread. */
  public <T> Supplier<T> block(Function<Decoder, T> reader) {
    int length = number();
    int start = at;
    at += length;
    return () -> reader.apply(new Decoder(this, start));
  }
}
