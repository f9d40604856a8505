package org.harmolog.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.harmolog.Fixtures;
import org.harmolog.cli.Recordings;
import org.harmolog.io.TextFile;
import org.harmolog.learn.numeric.Planted;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.recognize.numeral.Chorales;
import org.harmolog.search.Progression;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The flows, as a person goes through them. Each leaves a picture in target/screenshots. */
class PageTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir static Path folder;
  private static Workbench workbench;
  private static Browser browser;
  private static Workspace direct;

  @BeforeAll
  static void start() {
    browser = new Browser(folder);
    direct = new Workspace(warning -> {});
    Corpus corpus = direct.corpora().load(Path.of("examples"));
    workbench = ServerTest.serve(corpus);
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
    Optional.ofNullable(workbench).ifPresent(Workbench::close);
  }

  @AfterEach
  void theConsoleHasNoError() {
    assertEquals(List.of(), browser.errors());
  }

  private static void open(String view) {
    browser.driver.get(workbench.address() + "#" + view);
    browser.sees("#corpus", "90 pieces");
  }

  private static String downloaded(String link, String name) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
    browser.one(link).click();
    browser.until(name, () -> folder.resolve(name).toFile().length() > 0);
    return Files.readString(folder.resolve(name));
  }

  @Test
  void search() throws IOException {
    open("search");
    long matches = direct.queries().find("V I", Progression.Frame.HOME_KEY).matches().count();
    browser.choose("#search-kind", "home_key");
    browser.type("#search-text", "V I", Keys.ENTER);
    browser.sees("#search-count", String.format(Locale.ENGLISH, "%,d matches", matches));
    assertFalse(browser.all(".chart .lit").isEmpty());
    browser.photograph("search");
    assertEquals(matches + 1, downloaded("#search-csv", "harmolog.csv").lines().count());

    String firstTitle = browser.one("article h2").getText();
    browser.one("#search-next").click();
    browser.sees("#search-results .bar", "Page 2");
    String secondTitle = browser.one("article h2").getText();
    assertNotEquals(firstTitle, secondTitle);
    browser.driver.navigate().refresh();
    browser.sees("article h2", secondTitle);

    browser.one("#search-before button").click();
    browser.until(
        "a longer pattern",
        () -> browser.one("#search-text").getDomProperty("value").endsWith(" V I"));
    browser.one("#search-count");
    browser.type("#search-text", "V Q7 I", Keys.ENTER);
    browser.sees("#search-status mark", "Q7");

    browser.choose("#search-kind", "prolog");
    browser.type("#search-text", "repeat, fail", Keys.ENTER);
    browser.until(
        "a cancelled query",
        () -> {
          browser.all("#search-status .cancel").forEach(button -> button.click());
          return browser.one("#search-status").getText().contains("interrupted");
        });
    browser.type("#search-text", "X = '" + MARKUP + "'", Keys.ENTER);
    browser.sees("#search-results td", MARKUP);
    browser.type("#search-text", "contains(P, 'V vi')", Keys.ENTER);
    browser.sees("#search-results th", "P");
    browser.all("#search-results .why").get(0).click();
    browser.sees("#search-proof", "bar");
    browser.photograph("why");
    browser.type("#search-text", "contains(1, 'i bV')", Keys.ENTER);
    browser.sees("#search-results .why", "Why not?");
    browser.one("#search-results .why").click();
    browser.sees("#search-proof", "this chord is");
  }

  @Test
  void analyse() throws IOException {
    open("analyse");
    browser.type(
        "#analyse-text", "Title: " + MARKUP + "\nKey: Bb\nCm7 | F7 | Bbmaj7 | G7 | Cm7 | B7 | Bb6");
    browser.one("#analyse-form .primary").click();
    browser.sees("#analyse-result h2", MARKUP);
    assertEquals(
        List.of("Cm7", "F7", "B♭maj7", "G7", "Cm7", "B7", "B♭6"), browser.texts(".reading b"));
    assertFalse(browser.all("svg.tree path").isEmpty());
    browser.one("#analyse-numerals").click();
    assertEquals(3, browser.all("#analyse-downloads a[href$='analyses=true']").size());
    browser.one(".surprise summary").click();
    browser.sees(".surprise .meter", "bits");
    browser.photograph("surprise");
    browser.one(".surprise summary").click();
    browser.one("#analyse-result .play").click();
    browser.one(".reading.sounding");
    browser.all(".reading").get(1).sendKeys(Keys.ENTER);
    browser.sees("#analyse-reason h2", "F7");
    browser.sees("#analyse-reason .plain", " to 1 for ");
    browser.type("#analyse-reason input", "F#m", Keys.ENTER);
    browser.sees("#analyse-reason .plain", "♯m (");
    browser.one("#analyse-reason summary").click();
    browser.sees("#analyse-reason .verdict", "loses");
    browser.photograph("analyse");

    browser.resize(380);
    browser.one("#theme").click();
    browser.driver.executeScript("document.querySelector('.sheet').scrollIntoView()");
    browser.photograph("phone");
    assertTrue(
        browser.all(".reading").stream()
            .allMatch(chord -> chord.getRect().getX() + chord.getRect().getWidth() <= 380));
    assertEquals(
        true,
        browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
    browser.one("#theme").click();
    browser.resize(1200);

    browser
        .all("#analyse-file")
        .get(0)
        .sendKeys(
            Files.writeString(
                    folder.resolve("tune.abc"),
                    "X:1\nT:A reel\nM:4/4\nL:1/4\nK:G\n\"G\"G4|\"D7\"A4|\"G\"G4|]\n")
                .toString());
    browser.sees("#analyse-result h2", "A reel");
  }

  @Test
  void score() throws IOException {
    open("score");
    String marked =
        Chorales.musicXml(-3, Chorales.MINOR).replace("Organ", MARKUP.replace("<", "&lt;"));
    browser
        .all("#score-file")
        .get(0)
        .sendKeys(Files.writeString(folder.resolve("chorale.musicxml"), marked).toString());
    browser.sees(".engraved svg [data-chord='3']", "N6");
    assertEquals(List.of(), browser.all(".engraved img"));
    browser.one(".engraved [data-chord='3'] tspan").click();
    browser.sees("#score-reason h2", "N6 in C minor, bar 2");
    browser.sees("#score-reason .plain", "It fits better than");
    browser.one("#score-reason summary").click();
    browser.sees("#score-reason .verdict", "loses");
    assertEquals(4, browser.all(".engraved .chord-tone").size());
    browser.photograph("score");
    browser.type("#score-reason input", "iv");
    browser.one("#score-reason button[value=Correct]").click();
    browser.sees(".engraved .corrected", "iv");
    browser.until("the foreign note", () -> browser.all(".engraved .non-chord").size() == 1);
    assertTrue(
        downloaded("#score-result a[href$=romantext]", "chorale.rntxt").contains("m2 i b3 iv"));
    browser.driver.navigate().refresh();
    browser.sees(".engraved .corrected", "iv");
  }

  @Test
  void check() throws IOException {
    open("score");
    browser
        .all("#score-file")
        .get(0)
        .sendKeys(
            Files.writeString(
                    folder.resolve("exercise.musicxml"), Chorales.musicXml(-3, Chorales.MINOR))
                .toString());
    browser.sees("#score-result h2", "exercise");
    browser.one("#score-result button.check").click();
    browser.sees("#score-reason h2", "Faults");
    browser.type("#score-reason input", "c: I");
    browser.one("#score-reason button[value='Check numerals']").click();
    browser.sees("#score-reason .finding", "I in C minor does not fit");
  }

  @Test
  void listen() throws IOException {
    open("listen");
    browser
        .all("#listen-file")
        .get(0)
        .sendKeys(Recordings.play(folder.resolve("song.wav"), 0, "C Am F G C Am F G C").toString());
    browser.sees("#listen-result h2", "song");
    List<String> heard = browser.texts(".lane.chords button");
    assertEquals(
        List.of("C", "Am", "F", "G"),
        heard.stream().filter(chord -> !chord.startsWith("N")).limit(4).toList());
    browser.all(".lane.chords button").get(heard.indexOf("Am")).click();
    browser.sees("#listen-reason .plain", "It fits better than");
    browser.one("#listen-reason summary").click();
    browser.sees("#listen-reason .verdict", "loses");
    browser.sees("#listen-reason .verdict", " to 1");
    browser.until(
        "a playhead that follows",
        () -> !browser.all(".playhead").get(0).getCssValue("left").equals("0px"));
    browser.photograph("listen");
    Object playhead =
        browser.driver.executeScript("return document.querySelector('audio').currentTime");
    browser.type("#listen-reason input", "Dm");
    browser.one("#listen-reason button[value=Correct]").click();
    browser.sees(".lane.chords .corrected", "Dm");
    browser.sees("#listen-reason h2", "Dm from");
    assertEquals(
        playhead,
        browser.driver.executeScript("return document.querySelector('audio').currentTime"));
    assertNotEquals("0px", browser.all(".playhead").get(0).getCssValue("left"));

    browser.driver.navigate().refresh();
    browser.sees(".lane.chords .corrected", "Dm");
    browser.until(
        "the sound",
        () ->
            browser
                .driver
                .executeScript("return document.querySelector('audio').duration > 10")
                .equals(true));
    assertTrue(downloaded("#listen-result a", "song.lab").contains("D:min"));
    assertEquals(
        1, downloaded("#listen-result a:last-child", "song-corrections.lab").lines().count());

    browser.type("#listen-rules [name=forbid]", "ii");
    browser.one("#listen-rules button").click();
    browser.sees("#listen-status", "obeys the forbidden 'ii'");
  }

  @Test
  void learn() throws IOException {
    open("learn");
    browser.choose("#learn-model", "tree");
    browser.one("#learn-form .primary").click();
    browser.sees("#learn-accuracy", "% right");
    browser.sees("#learn-classes", "precision");
    assertEquals(90, browser.texts(".matrix td").stream().mapToInt(Integer::parseInt).sum());
    browser.sees(".rules", " major: ");
    browser.one(".rules button").click();
    browser.one(".examples .lit");
    browser.photograph("learn");
    assertEquals(
        3,
        direct
            .learning()
            .model(TextFile.of("genre.pl", downloaded("#learn-download", "genre.pl")))
            .classes()
            .size());
    browser.choose("#learn-model", "weighted");
    browser.one("#learn-form .primary").click();
    browser.sees(".rules tr", "weight");
    browser.sees("#learn-room", "from 6");
  }

  @Test
  void learnANumberWithFoldsByArtist() throws IOException {
    try (Workbench own = ServerTest.serve(Fixtures.corpus(Planted.songs(60, 5, 1)))) {
      browser.driver.get(own.address() + "#learn");
      browser.sees("#corpus", "60 pieces");
      browser.choose("#learn-group", "artist");
      browser.choose("#learn-against-model", "tree");
      browser.choose("#learn-label", "luck");
      browser.one("#learn-form .primary").click();
      browser.sees("#learn-verdict", "no better than the mean");
      browser.sees("#learn-against", "tree (measured)");
      assertEquals(61, downloaded("#learn-predictions", "harmolog.csv").lines().count());
      assertTrue(downloaded("#learn-download", "luck.pl").contains("regression_weighted"));
      browser.choose("#classify-rules", "learned");
      browser.type("#classify-chords", "C | Bb | F", Keys.ENTER);
      browser.sees("#classify-result h2", "luck");
      browser.photograph("learn-number");
      browser.type("#learn-each", "bar");
      browser.type("#learn-about", "year");
      browser.one("#learn-amount").click();
      browser.one("#learn-form .primary").click();
      browser.sees("#learn-against", "tree (passages)");
      browser.one("#classify-form .primary").click();
      browser.sees("#classify-result", "bar 2");
    }
  }

  @Test
  void classify() throws IOException {
    open("learn");
    browser.type("#classify-chords", "Dm7 G7 | Cmaj7 A7 | Dm7 G7 | C6", Keys.ENTER);
    browser.sees("#classify-result h2", "jazz");
    browser.sees("#classify-result .terms", "Dm7 G7");
    browser.all("#classify-result button.meter").get(0).click();
    browser.sees("#classify-instead", "MAKE IT");
    browser.photograph("classify");
  }

  @Test
  void theStartPageListsThePiecesAndAHitOpensAtItsBar() throws IOException {
    open("search");
    browser.sees("#pieces", "90 pieces");
    browser.photograph("start");
    browser.one("#search-notation button").click();
    Passage hit =
        direct
            .queries()
            .find("ii7 V7 I", Progression.Frame.HOME_KEY)
            .matches()
            .findFirst()
            .orElseThrow();
    browser.one("article a.lit").click();
    browser.sees("#analyse-result h2", hit.piece().title());
    browser.one("#analyse-reason h2");
    assertEquals(
        "bar " + hit.piece().place(hit.first()).position().bar(),
        browser.one(".reading[aria-pressed=true]").getDomAttribute("title"));
    browser.photograph("hit");
  }

  @Test
  void anUploadIsSearchedAndComparedWithTheCorpus() throws IOException {
    open("search?q=bVII+IV+I");
    browser.one("#search-count");
    browser
        .all("#scope-file")
        .get(0)
        .sendKeys(
            Files.writeString(
                    folder.resolve("mine.txt"),
                    "Title: " + MARKUP + "\nKey: D\n| D | C | G | D |\n| D | C | G | D |\n")
                .toString());
    browser.sees("#search-count", "2 matches in 1 of 1 piece");
    browser.choose("#scope-in", "both");
    browser.sees("#search-count", "of 91 pieces");
    browser.choose("#scope-by", "source");
    browser.sees("#search-comparison table", "upload 1 1");
    browser.photograph("by");
    browser.choose("#scope-in", "upload");
    browser.sees("article h2", MARKUP);
    browser
        .all("#scope-marks")
        .get(0)
        .sendKeys(
            Files.writeString(
                    folder.resolve("marks.tsv"),
                    "piece\tfrom\tto\tname\tvalue\nmine\t2\t4\tcadence\t" + MARKUP)
                .toString());
    browser.sees("article .marks", "bars 2-4 " + MARKUP);
    browser.photograph("marks");
    browser.one("article a.similar").click();
    browser.sees("#compare-result strong", "10 tunes like " + MARKUP);
  }

  @Test
  void compare() throws IOException {
    open("compare?ask=count&kind=transitions&by=genre&where=genre!=academic");
    browser.sees("#compare-differences", "popular");
    assertEquals(
        true,
        browser.driver.executeScript(
            "return document.querySelector('.picture').decode().then(() => true)"));
    browser.photograph("count");

    browser.one("#similar-distances").click();
    browser.sees("#compare-result strong", "The distances between 60 pieces");
    browser.one("canvas.distances").click();
    browser.sees("#compare-result .card p", " and ");
    browser.photograph("distances");

    open("compare");
    browser.choose("#similar-kind", "chords");
    browser.type(
        "#similar-text", "A7 | D7 | A7 | A7 | D7 | D7 | A7 | A7 | E7 | D7 | A7 | E7", Keys.ENTER);
    browser.sees(".tune table", "D7");
    browser.photograph("similar");
    browser.resize(380);
    browser.photograph("similar-phone");
    assertEquals(
        true,
        browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
    browser.resize(1200);
  }

  @Test
  void theMelodyOfAnUploadIsCounted() throws IOException {
    open("compare");
    Path tune =
        Files.writeString(
            folder.resolve("tune.abc"),
            "X:1\nT:Tune\nL:1/4\nK:C\n\"C\"c2e2|\"Ab\"c2_e2|\"C\"c4|]\n");
    browser.all("#scope-file").get(0).sendKeys(tune.toString());
    browser.sees("#scope-status", "1 piece in tune.abc");
    browser.choose("#count-kind", "melody");
    browser.type("#count-over", "bVI", Keys.ENTER);
    browser.sees("#compare-result table", "3 of the chord");
    browser.photograph("melody");
    browser.one("#compare-result table a").click();
    browser.sees("#search-count", "1 match");
  }

  @Test
  void learnAboutPassages() throws IOException {
    open("learn");
    browser.type("#learn-each", "chord");
    browser.type("#learn-about", "applied=X7>4");
    browser.one("#learn-past").click();
    browser.one("#learn-form .primary").click();
    browser.sees("#learn-classes", "applied");
    browser.sees("#learn-rules", "a dominant seventh");
    browser.sees("#learn-rules .music", "[");
    browser.photograph("learn-passages");
    browser.one("#learn-mark").click();
    browser.one("#classify-result .lit");
    assertTrue(downloaded("#marked-csv", "harmolog.csv").contains(",applied,applied,"));
    browser.type("#classify-chords", "C | A7 | Dm | G7 | C", Keys.ENTER);
    browser.sees("#classify-result .named", "[A7]");
    browser.photograph("marked");
    browser.one("#learn-typical").click();
    browser.sees("#learn-result h3", "TYPICAL OF APPLIED");
    browser.photograph("typical");
  }

  @Test
  void learnFromMarks() throws IOException {
    open("learn");
    browser
        .all("#concept-marks")
        .get(0)
        .sendKeys(
            Files.writeString(
                    folder.resolve("few.csv"),
                    "piece,from,to,name,value\nAndante in E flat,5,6,surprise,yes\nPiano ballad,2,3,surprise,yes\nChorale in G,3,3,surprise,no\n")
                .toString());
    browser.sees("#concept-row", ",surprise,");
    browser.one("#learn-result .lit");
    browser.photograph("concept");
    assertTrue(downloaded("#concept-download", "surprise.pl").contains("surprise -->"));
    browser.one("#concept-patterns a").click();
    browser.one("#search-view .lit");
  }

  @Test
  void induce() throws IOException {
    open("learn");
    browser
        .all("#induce-files")
        .get(0)
        .sendKeys(
            Files.writeString(folder.resolve("task.b"), ":- modeh(1, p(+n)). :- modeb(1, +n > #n).")
                + "\n"
                + Files.writeString(folder.resolve("task.f"), "p(5).")
                + "\n"
                + Files.writeString(folder.resolve("task.n"), "p(1)."));
    browser.one("#induce-form button").click();
    browser.sees("#induce-program", "A > 3");
    browser.photograph("induce");
  }

  @Test
  void harmonise() throws IOException {
    open("harmonise");
    browser
        .all("#harmonise-file")
        .get(0)
        .sendKeys(Path.of("docs/ferry.abc").toAbsolutePath().toString());
    browser.sees("#harmonise-result h2", "The ferry");
    assertEquals(3, browser.all(".version").size());
    browser.all(".version .reading").get(2).click();
    browser.sees("#harmonise-reason", "the melody");
    browser.photograph("harmonise");
    browser.type("#harmonise-reason input", "Db7");
    browser.one("#harmonise-reason button[value=Hold]").sendKeys(Keys.ENTER);
    browser.sees("#harmonise-result", "D♭7");
    assertTrue(
        downloaded(
                ".version a",
                "The ferry (" + browser.one(".version strong").getText() + ").musicxml")
            .contains("<harmony"));
  }
}
