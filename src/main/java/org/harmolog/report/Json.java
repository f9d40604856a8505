package org.harmolog.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Streams one JSON object. Only this package can write members, so each shape is defined here,
 * once.
 */
public final class Json {
  /** Writes some members of an object. */
  @FunctionalInterface
  interface Members<T> {
    void write(T item) throws IOException;
  }

  /** The members of a whole result. */
  @FunctionalInterface
  public interface Body {
    void write(Json json) throws IOException;
  }

  private final JsonWriter out;

  private Json(Writer writer) {
    out = new JsonWriter(writer);
  }

  public static void print(Writer writer, Body members) {
    try {
      Json json = new Json(writer);
      json.out.beginObject();
      members.write(json);
      json.out.endObject();
      writer.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An array of objects, one for each item. */
  <T> void objects(String name, Iterator<T> items, Members<T> members) throws IOException {
    out.name(name).beginArray();
    while (items.hasNext()) {
      T item = items.next();
      out.beginObject();
      members.write(item);
      out.endObject();
    }
    out.endArray();
  }

  /** An object, whose members are written by the caller. */
  void nested(String name, Body members) throws IOException {
    out.name(name).beginObject();
    members.write(this);
    out.endObject();
  }

  /** An array of strings or numbers. */
  void values(String name, Collection<?> values) throws IOException {
    out.name(name).beginArray();
    for (Object value : values) {
      value(value);
    }
    out.endArray();
  }

  /** An object whose members are strings or numbers. */
  void object(String name, Map<String, ?> members) throws IOException {
    out.name(name).beginObject();
    members(members);
    out.endObject();
  }

  void members(Map<String, ?> members) throws IOException {
    for (Map.Entry<String, ?> member : members.entrySet()) {
      put(member.getKey(), member.getValue());
    }
  }

  void put(String name, @Nullable Object value) throws IOException {
    out.name(name);
    value(value);
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15) {
      out.value(number.longValue());
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      out.nullValue();
    } else if (value instanceof Number number) {
      out.value(number);
    } else if (value instanceof Boolean truth) {
      out.value(truth);
    } else {
      out.value(value == null ? null : value.toString());
    }
  }

  /** An array of arrays of numbers. */
  void matrix(String name, List<List<Double>> rows) throws IOException {
    out.name(name).beginArray();
    for (List<Double> row : rows) {
      out.beginArray();
      for (double value : row) {
        value(value);
      }
      out.endArray();
    }
    out.endArray();
  }

  /** An array of arrays of numbers, each to two decimals. */
  void grid(String name, double[][] columns) throws IOException {
    out.name(name).beginArray();
    for (double[] column : columns) {
      out.beginArray();
      for (double value : column) {
        out.value(Math.round(100 * value) / 100.0);
      }
      out.endArray();
    }
    out.endArray();
  }
}
