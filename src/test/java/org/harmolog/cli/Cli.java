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
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;

/** Runs the command line in this process. */
public final class Cli {
  private Cli() {}

  public static Fixtures.Run run(Object... args) {
    return withInput("", args);
  }

  public static Fixtures.Run withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  public static Fixtures.Run withInput(byte[] input, Object... args) {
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

  public static JsonObject first(JsonObject object, String array) {
    return object.getAsJsonArray(array).get(0).getAsJsonObject();
  }

  /** Asserts that the object has at least the members that {@code expected} has. */
  public static void assertHas(String expected, JsonObject object) {
    JsonParser.parseString(expected)
        .getAsJsonObject()
        .entrySet()
        .forEach(
            member ->
                assertEquals(member.getValue(), object.get(member.getKey()), member.getKey()));
  }
}
