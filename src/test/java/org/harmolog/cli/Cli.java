package org.harmolog.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.harmolog.Fixtures;

/** Runs the command line in this process. */
final class Cli {
  private Cli() {}

  static Fixtures.Run run(Object... args) {
    return withInput("", args);
  }

  static Fixtures.Run withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  static Fixtures.Run withInput(byte[] input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Session(
                new Console(
                    new ByteArrayInputStream(input),
                    new PrintWriter(out),
                    new PrintWriter(err),
                    false)),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Fixtures.Run(status, out.toString(), err.toString());
  }

  static JsonObject first(JsonObject object, String array) {
    return object.getAsJsonArray(array).get(0).getAsJsonObject();
  }

  /** Asserts that the object has at least the members that {@code expected} has. */
  static void assertHas(String expected, JsonObject object) {
    JsonParser.parseString(expected)
        .getAsJsonObject()
        .entrySet()
        .forEach(
            member ->
                assertEquals(member.getValue(), object.get(member.getKey()), member.getKey()));
  }
}
