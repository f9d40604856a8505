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
import java.util.Map;
import org.harmolog.Fixtures;
import org.harmolog.io.TextFile;
import org.harmolog.learn.numeric.Planted;
import org.harmolog.music.Corpus;
import org.harmolog.recognize.numeral.Chorales;
import org.harmolog.search.Progression;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Each view, as a person goes through it. */
class PageTest extends PageCase {
  private static void goal(String text) {
    browser.click(".editor .CodeMirror");
    browser
        .driver
        .switchTo()
        .activeElement()
        .sendKeys(Keys.chord(Keys.CONTROL, "a"), text, " ", Keys.ENTER);
  }

  @Test
  void search() throws IOException {
    open("search");
    browser.sees(".pieces", "90 pieces");
    photograph("start");
    long matches = direct.queries().find("V I", Progression.Frame.HOME_KEY).matches().count();
    browser.enter(".query [name=q]", "V I");
    browser.sees(".summary", String.format(Locale.ENGLISH, "%,d matches", matches));
    photograph("search");
    assertEquals(matches + 1, downloaded(".pager .download", "harmolog.csv").lines().count());
    String firstTitle = browser.one("article h2").getText();
    browser.click(".pager .next");
    String secondTitle = browser.one("article h2").getText();
    assertNotEquals(firstTitle, secondTitle);
    browser.reload();
    browser.sees("article h2", secondTitle);
    browser.click(".before button");
    assertTrue(browser.value(".query [name=q]").endsWith(" V I"));
    browser.enter(".query [name=q]", "V I $");
    assertEquals(List.of(), browser.all(".after"));
    browser.enter(".query [name=q]", "V Q7 I");
    browser.sees(".problem mark", "Q7");

    browser.choose("[name=kind]", "prolog");
    goal("repeat, fail");
    browser.click(".job .cancel");
    browser.sees(".problem", "t was");
    goal("X = '" + MARKUP + "'");
    browser.sees(".answers td", MARKUP);
    goal("contains(P, 'V vi')");
    browser.sees(".answers th", "P");
    browser.click(".why");
    browser.sees(".why-so", "bar");
    photograph("why");
    goal("contains(1, 'i bV')");
    browser.sees(".why", "Why not?");
    browser.click(".why");
    browser.sees(".why-so", "this chord is");
    open("search?kind=prolog&q=assertz(seen(1))");
    browser.sees("main", "may change the program");
  }

  @Test
  void aHitInASectionOpensOnItsChordAndARowOpensWhatItCounted() throws IOException {
    String song =
        "Title: %s\nKey: C\n[Verse]\n%s\n[Chorus]\nF | G | C | Am | F | G | C | Am\n[Bridge]\nDm | G\n[Chorus]\nF | G | C | Am\n";
    restart(
        new Corpus(
            "songs",
            List.of(
                Fixtures.corpus(song.formatted("One", "C | Em | Dm | F")).piece(0),
                Fixtures.corpus(song.formatted("Two", "C | F | G | C | Am | E")).piece(0))));
    open("search?q=V+I&section=chorus");
    assertFalse(browser.one("article .chart").getText().contains("N.C."));
    browser.one(".left-out");
    photograph("section");
    browser.click(browser.all("article a.lit").get(4));
    assertEquals(List.of("G", "C"), browser.texts(".reading[aria-pressed=true] b"));
    assertEquals("16", browser.parameter("from"));
    assertEquals("IV", browser.texts(".reading .numeral").get(4));

    open("compare?ask=count&kind=loops&section=chorus");
    List<String> row = browser.texts(".group td");
    browser.click(".group a.row");
    browser.sees(".summary", row.get(2) + " times in " + row.get(1) + " pieces");
  }

  @Test
  void aChartIsQuestionedAndCorrectedByKeyboardAlone() throws IOException {
    open("library");
    tabTo(".entry textarea");
    browser.press("Cm7 | F7 | Bbmaj7 | G7 | Cm7 | B7 | Bb6", Keys.chord(Keys.CONTROL, Keys.ENTER));
    assertEquals(List.of("Cm7", "F7", "B♭maj7", "G7", "Cm7", "B7", "B♭6"), chords());
    tabTo(".reading");
    browser.press(Keys.ARROW_RIGHT);
    browser.sees(".panel h2", "F7");
    browser.sees(".reason .plain", " to 1 for ");
    tabTo(".correcting input");
    browser.press("F#m", Keys.ENTER);
    browser.sees(".reason .plain", "♯m (");
    browser.press(Keys.chord(Keys.CONTROL, "a"), "G minor", Keys.ENTER);
    browser.sees(".reason .plain", "G minor");
    browser.press(Keys.chord(Keys.CONTROL, "a"), "V7b9", Keys.TAB, Keys.TAB, Keys.ENTER);
    assertEquals("F7♭9", chords().get(1));
    browser.press(Keys.ESCAPE);
    assertEquals(List.of(), browser.all(".panel"));
    browser.press(Keys.ENTER);
    photograph("piece");

    browser.resize(380);
    pick(6);
    assertTrue(
        browser.holds(
            "arguments[0].getBoundingClientRect().bottom <= arguments[1].getBoundingClientRect().top",
            browser.one(".reading[aria-pressed=true]"),
            browser.one(".panel")));
    browser.click(".panel .close");
    browser.resize(1280);
    browser.click(".stage .play");
    browser.click(".stop");
    assertEquals(List.of(), browser.all(".sounding"));
    tab("genre");
    browser.sees(".classification h2", "jazz");
    browser.click(".classification button.meter");
    browser.sees(".instead", "MAKE IT");
    browser.click("#theme");
    photograph("genre");
    browser.click("#theme");
    tab("save");
    photograph("save");
    ((ChromeDriver) browser.driver)
        .executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    String printed = browser.one("body").getText();
    browser.photograph("print");
    ((ChromeDriver) browser.driver)
        .executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    assertTrue(
        printed.contains("B♭6") && !printed.contains("Search") && !printed.contains("Download"),
        printed);
  }

  private static void tabTo(String selector) {
    for (int presses = 0;
        !browser.holds("document.activeElement.matches(arguments[0])", selector);
        presses++) {
      assertTrue(presses < 80, "Tab never reaches " + selector);
      new Actions(browser.driver).sendKeys(Keys.TAB).perform();
    }
  }

  @Test
  void anErrorIsInSightAndNamesNoPathOrFlag() throws IOException {
    beginToDrop(Files.writeString(folder.resolve("empty.txt"), " "));
    browser.sees(".notice .error", "empty.txt:1: the file is empty");
    assertEquals(List.of(), browser.texts(".documents li"));
    drop("capo.txt", "Capo 2\nC     G     Am    F\nla la la la la la la la\n");
    browser.sees("main .warning", "“Apply capo” raises");
    assertFalse(browser.one("body").getText().matches("(?s).*(--[a-z]|/original/).*"));
  }

  @Test
  void anExerciseIsMarkedAndItsMetronomeMarkHasItsNote() throws IOException {
    String mark =
        "<direction><direction-type><metronome><beat-unit>quarter</beat-unit><per-minute>72</per-minute></metronome></direction-type></direction>";
    drop(
        "exercise.musicxml",
        Chorales.musicXml(-3, Chorales.MINOR).replace("</attributes>", "</attributes>" + mark));
    browser.one(".engraved .tempo");
    browser.until(
        "the font",
        () -> browser.holds("[...document.fonts].some(font => font.status === 'loaded')"));
    tab("check");
    browser.type(".checking textarea", "c: I");
    browser.click(".checking button");
    browser.sees(".findings", "I in C minor does not fit");
    photograph("check");
  }

  @Test
  void compare() throws IOException {
    open("compare?ask=count&kind=transitions&by=genre&where=genre!=academic");
    browser.sees(".differences", "popular");
    photograph("count");
    browser.click(".heat a");
    browser.one("article .lit");
    browser.back();
    browser.click("[value=distances]");
    browser.sees(".summary", "The distances between 60 pieces");
    photograph("distances");
    browser.one("a.distances").sendKeys(Keys.ARROW_RIGHT);
    String pair = browser.one(".pair").getText();
    browser.press(Keys.ENTER);
    browser.sees(".summary", "1 tune like");
    assertTrue(pair.endsWith(browser.one(".tune .music").getText()), pair);

    open("compare");
    browser.choose("[name=with]", "chords");
    browser.enter("[name=tune]", "A7 | D7 | A7 | A7 | D7 | D7 | A7 | A7 | E7 | D7 | A7 | E7");
    browser.sees(".tune table", "D7");
    photograph("similar");

    String tune = drop("tune.abc", "X:1\nT:Tune\nL:1/4\nK:C\n\"C\"c2e2|\"Ab\"c2_e2|\"C\"c4|]\n");
    browser.choose("[name=show]", "notes");
    browser.click(".engraved [data-chord='1'] tspan");
    browser.sees(".panel h2", "A♭");
    open("compare?in=" + tune);
    browser.choose("[name=kind]", "melody");
    browser.enter("[name=over]", "bVI");
    browser.sees(".group table", "3 of the chord");
    browser.click(".group a.row");
    browser.sees(".summary", "1 time");
  }

  @Test
  void learnedRulesAreADocument() throws IOException {
    open("learn");
    photograph("learn");
    browser.choose("[name=model]", "tree");
    browser.click(".learning .primary");
    browser.reload();
    browser.sees(".score", "% right");
    assertEquals(90, browser.texts(".matrix td").stream().mapToInt(Integer::parseInt).sum());
    browser.click(".rules button.music");
    browser.one(".examples .lit");
    photograph("rules");
    String program = downloaded(".heading .download", "genre, tree.pl");
    assertEquals(3, direct.learning().model(TextFile.of("genre.pl", program)).classes().size());

    String tree = browser.parameter("id");
    browser.click("header a[href^='#learn']");
    browser.choose("[name=model]", "weighted");
    browser.one(".learning .primary").click();
    browser.driver.executeScript("location.hash = arguments[0]", "#document?rule=1&id=" + tree);
    browser.one(".examples .lit");
    browser.click(".notice a");
    browser.sees(".room", "from 6");
  }

  @Test
  void aNumberIsLearnedWithFoldsByArtist() throws IOException {
    restart(Fixtures.corpus(Planted.songs(60, 5, 1)));
    open("learn");
    browser.click(".testing summary");
    browser.choose("[name=groupBy]", "artist");
    browser.choose("[name=againstModel]", "tree");
    browser.choose("[name=label]", "luck");
    browser.click(".learning .primary");
    browser.sees(".verdict", "no better than the mean");
    browser.sees(".rival", "tree (measured)");
    assertEquals(61, downloaded(".predictions button", "predictions.csv").lines().count());
    browser.enter(".classification [name=chords]", "C | Bb | F");
    browser.sees(".classification h2", "luck");
    photograph("number");
  }

  @Test
  void learnAboutPassages() throws IOException {
    open("learn");
    browser.type("[name=each]", "chord");
    browser.type("[name=about]", "applied=X7>4");
    browser.click("[name=pastOnly]");
    browser.click("[value=typical]");
    browser.sees(".typical h3", "TYPICAL OF APPLIED");
    browser.click(".learning .primary");
    browser.sees(".classes", "applied");
    browser.sees(".passage-rules", "a dominant seventh");
    browser.click(".mark-all");
    browser.one(".marked .lit");
    assertTrue(downloaded(".marked .download", "harmolog.csv").contains(",applied,applied,"));
    browser.enter(".classification [name=chords]", "C | A7 | Dm | G7 | C");
    browser.sees(".classification .named", "[A7]");
    photograph("passages");
  }

  @Test
  void induceAndChoose() throws IOException {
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
    browser.sees(".clauses", "A > 3");
    open("choose");
    browser.type("[name=rules]", "6 mine: ii V");
    browser.enter("[name=candidates]", "C {F Dm Am} G C");
    browser.sees(".ranking td", "C Dm G C");
    photograph("choose");
    browser.click(".ranking button");
    assertEquals(List.of("C", "Dm", "G", "C"), chords());
  }

  @Test
  void harmonise() throws IOException {
    drop(Path.of("docs/ferry.abc"));
    assertEquals(3, browser.all(".version").size());
    browser.click(browser.all(".version .reading").get(2));
    browser.sees(".panel", "the melody");
    photograph("harmonise");
    browser.type(".panel input", "Db7");
    browser.click(".panel [value=hold]");
    browser.reload();
    browser.sees(".version", "D♭7");
    String name = "The ferry (" + browser.one(".version strong").getText() + ")";
    assertTrue(downloaded(".version .download", name + ".musicxml").contains("<harmony"));
    browser.click(".version .keep");
    browser.sees("h2.title", name);
    assertTrue(chords().contains("D♭7"));
  }
}
