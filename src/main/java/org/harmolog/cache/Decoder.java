package org.harmolog.cache;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote. A shared value is decoded when it is first met. */
public final class Decoder {
  private static final int WINDOW = 1024;

  /** What all the decoders of an entry share. */
  private static final class Contents {
    final ByteBuffer bytes;
    final int places;
    // Threads that race store equal, immutable values.
    final @Nullable Object[] shared;

    Contents(ByteBuffer bytes, int end) {
      this.bytes = bytes;
      shared = new Object[bytes.getInt(end - Integer.BYTES)];
      places = end - Integer.BYTES * (shared.length + 1);
    }

    int place(int number) {
      return number < shared.length ? bytes.getInt(places + Integer.BYTES * number) : places;
    }
  }

  private final Contents contents;
  private final int end;

  /** A copy of the bytes from {@link #base} on, since an array is far quicker to read. */
  private final byte[] window;

  private int base;
  private int at;
  private int filled;

  /** The entry is the bytes before {@code end}. */
  Decoder(ByteBuffer bytes, int end) {
    this(new Contents(bytes, end), 0, end);
  }

  private Decoder(Contents contents, int start, int end) {
    this.contents = contents;
    this.end = end;
    window = new byte[Math.min(WINDOW, end - start)];
    base = start;
  }

  private void fill() {
    base += at;
    at = 0;
    filled = Math.min(window.length, end - base);
    contents.bytes.get(base, window, 0, filled);
  }

  /** Passes over some bytes, and returns the place of the first. */
  private int skip(int count) {
    int start = base + at;
    at += count;
    return start;
  }

  public int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      if (at >= filled) {
        fill();
      }
      byte next = window[at++];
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
    return contents.bytes.getDouble(skip(Double.BYTES));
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

  public long[] longs() {
    long[] values = new long[number()];
    int length = Long.BYTES * values.length;
    contents
        .bytes
        .slice(skip(length), length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(values);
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

  @SuppressWarnings("unchecked") // A value is read as the type that it was written as.
  public <T> T shared(Function<Decoder, T> reader) {
    int number = number();
    Object value = contents.shared[number];
    if (value == null) {
      value =
          reader.apply(new Decoder(contents, contents.place(number), contents.place(number + 1)));
      contents.shared[number] = value;
    }
    return (T) value;
  }

  public <T> @Nullable T optional(Function<Decoder, T> reader) {
    return flag() ? shared(reader) : null;
  }

  /** Passes over a block, and returns the means to read it later, on any thread. */
  public <T> Supplier<T> block(Function<Decoder, T> reader) {
    Contents all = contents;
    int length = number();
    int start = skip(length);
    return () -> reader.apply(new Decoder(all, start, start + length));
  }

  /** Passes over an indexed list, and returns the means to read any one item, on any thread. */
  public <T> IntFunction<T> indexed(Function<Decoder, T> reader) {
    Contents all = contents;
    int size = number();
    int table = all.place(number());
    IntUnaryOperator start = item -> all.bytes.getInt(table + Integer.BYTES * item);
    skip(start.applyAsInt(size) - start.applyAsInt(0));
    return item ->
        reader.apply(
            new Decoder(
                all, start.applyAsInt(Objects.checkIndex(item, size)), start.applyAsInt(item + 1)));
  }
}
