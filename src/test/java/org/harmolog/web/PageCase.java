package org.harmolog.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.harmolog.music.Corpus;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A browser, and for each test a workbench with an empty project. Tests leave pictures in
 * target/screenshots.
 */
abstract class PageCase {
  static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir static Path folder;
  static Browser browser;
  static Workspace direct;

  @TempDir Path project;
  Workbench workbench;

  @BeforeAll
  static void startBrowser() {
    browser = Browser.chromium(folder);
    direct = new Workspace(warning -> {});
    direct.corpora().load(Path.of("examples"));
  }

  @AfterAll
  static void stopBrowser() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
  }

  @BeforeEach
  void serve() {
    workbench = ServerTest.serve(direct.corpus(), project);
  }

  @AfterEach
  void theConsoleHasNoError() {
    List<String> errors = browser.errors();
    browser.driver.get("about:blank");
    browser.resize(1280);
    workbench.close();
    browser.errors();
    assertEquals(List.of(), errors);
  }

  /** Serves the same project anew, at another address. */
  void restart(Corpus corpus) {
    browser.driver.get("about:blank");
    workbench.close();
    workbench = ServerTest.serve(corpus, project);
  }

  void open(String view) {
    browser.driver.get("about:blank");
    browser.open(workbench.address() + "#" + view);
  }

  /** Types a chart, and gives the id of its document. */
  String type(String chart) {
    open("library");
    browser.type(".entry textarea", chart);
    browser.click(".entry .primary");
    browser.one(".piece");
    return browser.parameter("document");
  }

  void beginToDrop(Path file) {
    open("library");
    browser.all("#add-files").get(0).sendKeys(file.toAbsolutePath().toString());
  }

  String drop(Path file) {
    beginToDrop(file);
    browser.one("[data-document]");
    browser.settle();
    return browser.one("[data-document]").getDomAttribute("data-document");
  }

  String drop(String name, String text) throws IOException {
    return drop(Files.writeString(folder.resolve(name), text));
  }

  static List<String> chords() {
    return browser.texts(".sheet .reading b");
  }

  static void pick(int index) {
    browser.click(".sheet [data-chord='" + index + "']");
  }

  static void correct(String text) {
    browser.type(".correcting input", text);
    browser.click(".correcting [value=correct]");
  }

  static void tab(String name) {
    browser.click(".tabs a[href$='tab=" + name + "']");
  }

  static String downloaded(String button, String name) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
    browser.click(button);
    browser.until(name, () -> folder.resolve(name).toFile().length() > 0);
    return Files.readString(folder.resolve(name));
  }

  /** Photographs the view wide and on a phone, where nothing may stick out. */
  static void photograph(String name) throws IOException {
    browser.photograph(name);
    browser.resize(380);
    browser.photograph(name + "-phone");
    assertTrue(browser.holds("document.documentElement.scrollWidth <= innerWidth"), name);
    browser.resize(1280);
  }
}
