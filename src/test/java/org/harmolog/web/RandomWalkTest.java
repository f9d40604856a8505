package org.harmolog.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.harmolog.Harmolog;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WindowType;

/**
 * A seeded walk over the page, beside a plain model of what it has acknowledged. A longer one is
 * {@code -Dwalk.steps=500 -Dwalk.seed=2}.
 */
@Tag("slow")
class RandomWalkTest {
  private static final List<String> CHORDS =
      List.of("C", "Dm", "Em", "F", "G7", "Am", "D7", "E7", "Fm", "A7");
  private static final List<String> KEYS = List.of("C major", "A minor", "F major", "G major");

  private record State(List<String> chords, String key) {}

  /** What the page has acknowledged of a document. */
  private static final class Known {
    final Deque<State> states = new ArrayDeque<>();
    final Set<String> marks = new TreeSet<>();
    String title;
    boolean deleted;
  }

  private final Random random = new Random(Long.getLong("walk.seed", 1));
  private final Map<String, Known> documents = new LinkedHashMap<>();
  private final List<String> log = new ArrayList<>();

  @TempDir Path folder;
  private Browser browser;
  private Process server;
  private URI address;

  @Test
  void noAcknowledgedChangeIsLostAndNoDocumentShowsAnothers() throws Exception {
    try (Browser chromium = Browser.chromium(folder)) {
      browser = chromium;
      start(0);
      browser.open(address);
      browser.driver.switchTo().newWindow(WindowType.TAB);
      browser.open(address);
      for (int step = 1; step <= Integer.getInteger("walk.steps", 60); step++) {
        if (step % 25 == 0) {
          crash();
        } else {
          step();
        }
        check();
      }
      kill();
      start(address.getPort());
      for (String id : documents.keySet()) {
        browser.open(address + "#piece?document=" + id);
        check();
      }
      assertEquals(
          documents.values().stream().filter(own -> !own.deleted).map(own -> own.title).toList(),
          new Harmolog()
              .read(folder.resolve("project")).pieces().stream().map(Piece::title).toList());
    } finally {
      kill();
    }
  }

  private void start(int port) throws IOException {
    server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.harmolog.cli.Main",
                "serve",
                "-c",
                "C G7 C",
                "--port",
                String.valueOf(port),
                "--project",
                folder.resolve("project").toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    address = URI.create(server.inputReader().readLine().replaceAll(".* ", ""));
  }

  private void kill() throws InterruptedException {
    if (server != null) {
      server.destroyForcibly().waitFor();
    }
  }

  private <T> T any(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private Known shown() {
    Known known = documents.get(browser.parameter("document"));
    return known == null || known.deleted ? null : known;
  }

  private void step() {
    List<String> actions = new ArrayList<>(List.of("type", "reload", "back", "tab", "tab"));
    if (!documents.isEmpty()) {
      actions.addAll(List.of("open", "open", "open"));
    }
    if (documents.size() > 2) {
      actions.add("delete");
    }
    if (shown() != null) {
      actions.addAll(
          List.of(
              "correct", "correct", "correct", "key", "undo", "undo", "mark", "rename", "retype"));
    }
    String action = any(actions);
    log.add(action);
    switch (action) {
      case "type" -> type();
      case "reload" -> browser.reload();
      case "back" -> back();
      case "tab" -> switchTab();
      case "open" ->
          browser.open(address + "#piece?document=" + any(List.copyOf(documents.keySet())));
      case "delete" -> deleteOrRestore();
      default -> change(action, shown());
    }
  }

  private List<String> someChords() {
    return Stream.generate(() -> any(CHORDS)).limit(4 + random.nextInt(4)).toList();
  }

  private void type() {
    Known known = new Known();
    known.title = "Tune " + log.size();
    known.states.push(new State(someChords(), ""));
    browser.open(address + "#library");
    browser.type(
        ".entry textarea",
        "Title: " + known.title + "\n" + String.join(" | ", known.states.peek().chords));
    browser.click(".entry .primary");
    documents.put(browser.parameter("document"), known);
  }

  private void back() {
    browser.driver.navigate().back();
    browser.open(
        browser.driver.getCurrentUrl().startsWith("http")
            ? browser.driver.getCurrentUrl()
            : address);
  }

  private void switchTab() {
    String own = browser.driver.getWindowHandle();
    browser
        .driver
        .switchTo()
        .window(
            browser.driver.getWindowHandles().stream()
                .filter(other -> !other.equals(own))
                .findFirst()
                .orElseThrow());
    browser.settle();
  }

  private void deleteOrRestore() {
    String id = any(List.copyOf(documents.keySet()));
    Known known = documents.get(id);
    browser.open(address + "#library");
    if (known.deleted) {
      browser.click(".deleted summary");
    }
    browser.click("[data-id=" + id + "] " + (known.deleted ? "button" : ".delete"));
    known.deleted = !known.deleted;
    browser.reload();
  }

  private void change(String action, Known known) {
    State state = known.states.peek();
    switch (action) {
      case "correct" -> {
        State next = beginCorrection(state);
        browser.settle();
        known.states.push(next);
      }
      case "key" -> {
        String key = any(KEYS.stream().filter(own -> !own.equals(state.key)).toList());
        browser.enter(".settings [name=key]", key);
        known.states.push(new State(state.chords, key));
      }
      case "undo" -> {
        if (known.states.size() > 1) {
          browser.click(".undo");
          known.states.pop();
        }
      }
      case "mark" -> {
        browser.click(".sheet [data-chord='0']");
        browser.type(".marking [name=name]", "m" + log.size());
        browser.enter(".marking [name=value]", "x");
        known.marks.add("bar 1 m" + log.size() + " x Remove");
      }
      case "rename" -> {
        browser.click(".rename");
        browser.enter(".renaming input", "Song " + log.size());
        known.title = "Song " + log.size();
      }
      default -> {
        browser.type(".settings textarea", browser.value(".settings textarea") + " | G7");
        browser.click(".settings .apply");
        known.states.push(
            new State(Stream.concat(state.chords.stream(), Stream.of("G7")).toList(), state.key));
      }
    }
  }

  /** Sends a correction without waiting for it, and gives the state that it leads to. */
  private State beginCorrection(State state) {
    List<String> chords = new ArrayList<>(state.chords);
    int index = random.nextInt(chords.size());
    chords.set(
        index, any(CHORDS.stream().filter(own -> !own.equals(state.chords.get(index))).toList()));
    browser.click(".sheet [data-chord='" + index + "']");
    browser.type(".correcting input", chords.get(index));
    browser.one(".correcting [value=correct]").click();
    return new State(chords, state.key);
  }

  /** A change that is under way when the server dies is kept whole or not at all. */
  private void crash() throws Exception {
    log.add("kill");
    Known known = shown();
    State next = known == null ? null : beginCorrection(known.states.peek());
    kill();
    start(address.getPort());
    browser.reload();
    if (next != null && browser.texts(".sheet .reading b").equals(next.chords)) {
      known.states.push(next);
    }
  }

  private void check() {
    Known known = documents.get(browser.parameter("document"));
    if (known == null) {
      List<String> titles =
          new ArrayList<>(
              documents.values().stream()
                  .filter(own -> !own.deleted)
                  .map(own -> own.title)
                  .toList());
      Collections.reverse(titles);
      browser.until(
          titles + " after " + log, () -> browser.texts(".documents .open").equals(titles));
    } else if (known.deleted) {
      browser.sees(".problem", "there is no document");
    } else {
      State state = known.states.peek();
      // What the other tab did last may still be on its way, but never another document's.
      assertTrue(
          browser.texts("h2.title").stream()
              .noneMatch(
                  title ->
                      documents.values().stream()
                          .anyMatch(other -> !other.equals(known) && other.title.equals(title))),
          log.toString());
      browser.until(
          known.title + state + known.marks + " after " + log,
          () ->
              browser.texts("h2.title").equals(List.of(known.title))
                  && browser.texts(".sheet .reading b").equals(state.chords)
                  && browser.value(".settings [name=key]").equals(state.key)
                  && new TreeSet<>(browser.texts(".own-marks li")).equals(known.marks));
      browser.settle();
    }
  }
}
