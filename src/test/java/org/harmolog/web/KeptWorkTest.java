package org.harmolog.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.harmolog.cli.Cli;
import org.harmolog.cli.Recordings;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.recognize.numeral.Chorales;
import org.harmolog.search.Findings;
import org.harmolog.search.Progression;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** Work stays where it was put, through reloads, other tabs, other documents and a restart. */
class KeptWorkTest extends PageCase {
  @Test
  void aTypedChartAndItsKeyOutliveAReloadAndASearchHit() throws IOException {
    String id = type("Title: " + MARKUP + "\nAm | F | C | G");
    browser.enter(".settings [name=key]", "B-flat major");
    browser.enter(".settings [name=key]", "d");
    browser.reload();
    browser.sees(".heading .key", "D minor");
    assertEquals(List.of("Am", "F", "C", "G"), chords());
    assertEquals(MARKUP, browser.one("h2.title").getText());
    browser.click("header a[href^='#search']");
    browser.enter(".query [name=q]", "ii7 V7 I");
    browser.click("article a.lit");
    assertEquals("corpus", browser.parameter("document"));
    open("piece?document=" + id);
    browser.click(".undo");
    browser.sees(".heading .key", "B♭ major");

    browser.type(".settings textarea", "Am | Dm | E7 | Am");
    browser.reload();
    browser.click(".settings .apply");
    assertEquals(List.of("Am", "Dm", "E7", "Am"), chords());
    browser.click(".undo");
    assertEquals(List.of("Am", "F", "C", "G"), chords());

    open("library");
    browser.click(".documents .rename");
    browser.enter(".renaming input", "Loop");
    photograph("library");
    browser.click(".documents .delete");
    assertEquals(List.of(), browser.texts(".documents .open"));
    browser.click(".notice button");
    assertEquals(List.of("Loop"), browser.texts(".documents .open"));
  }

  @Test
  void correctionsOutliveAnotherFileAndARestart() throws IOException {
    Path aiff = folder.resolve("song.aiff");
    try (AudioInputStream wav =
        AudioSystem.getAudioInputStream(
            Recordings.play(folder.resolve("song.wav"), 0, "C Am F G C Am F G C").toFile())) {
      AudioSystem.write(wav, AudioFileFormat.Type.AIFF, aiff.toFile());
    } catch (UnsupportedAudioFileException e) {
      throw new AssertionError(e);
    }
    String song = drop(aiff);
    browser.click(".lane.chords [data-chord='" + chords().indexOf("Am") + "']");
    browser.sees(".reason", "It fits better than");
    correct("C#dim");
    browser.sees(".lane.chords .corrected", "C♯dim");
    browser.one(".waveform canvas");
    browser.click(".panel .play");
    browser.until("the sound to reach the chord's end", () -> browser.all(".stop").isEmpty());
    assertEquals(List.of(), browser.texts(".notice"));
    photograph("recording");
    int width = browser.one(".timeline").getRect().getWidth();
    browser.click(".zoom-in");
    assertEquals(2 * width, browser.one(".timeline").getRect().getWidth(), 1);

    String marked =
        Chorales.musicXml(-3, Chorales.MINOR).replace("Organ", MARKUP.replace("<", "&lt;"));
    String score = drop("chorale.musicxml", marked);
    browser.sees(".engraved [data-chord='3']", "N6");
    assertEquals(List.of(), browser.all(".engraved img"));
    browser.click(".engraved [data-chord='3'] tspan");
    browser.sees(".reason", "It fits better than");
    assertEquals(4, browser.all(".engraved .chord-tone").size());
    photograph("score");
    browser.enter(".correcting input", "F minor");
    browser.sees(".reason .plain", "F minor");
    correct("iv");
    browser.sees(".engraved .corrected", "iv");
    browser.until("the foreign note", () -> browser.all(".engraved .non-chord").size() == 1);

    restart(direct.corpus());
    open("piece?document=" + score);
    browser.sees(".engraved .corrected", "iv");
    tab("save");
    assertTrue(
        downloaded("[data-format=romantext] button", "chorale.rntxt").contains("m2 i b3 iv"));
    open("piece?document=" + song);
    browser.sees(".lane.chords .corrected", "C♯dim");
    tab("save");
    assertTrue(downloaded("[data-format=chart] button", "song.txt").contains("C#dim"));
    assertTrue(Cli.run("chords", project).out().contains("C#dim"));
  }

  @Test
  void twoTabsKeepTheirOwnPiecesAndSeeEachOthersChanges() throws IOException {
    String first = type("Title: One\nC | F | G7 | C");
    String one = browser.driver.getWindowHandle();
    browser.driver.switchTo().newWindow(WindowType.TAB);
    type("Title: Two\nEm | Am | B7 | Em");
    String two = browser.driver.getWindowHandle();
    browser.driver.switchTo().window(one);
    pick(2);
    browser.sees(".reason", "G7");
    correct("Db7");
    tab("save");
    assertTrue(downloaded("[data-format=chart] button", "One.txt").contains("Db7"));
    browser.driver.switchTo().window(two);
    assertEquals(List.of("Em", "Am", "B7", "Em"), chords());
    open("piece?document=" + first);
    browser.click(".undo");
    browser.driver.close();
    browser.driver.switchTo().window(one);
    browser.until("the other tab's undo", () -> chords().equals(List.of("C", "F", "G7", "C")));
  }

  private static Path longRecording() throws IOException {
    Path file = folder.resolve("long.wav");
    return Files.exists(file) ? file : Recordings.play(file, 0, "C Am F G ".repeat(40).strip());
  }

  @Test
  void aChordChosenDuringAnUploadIsItsOwnAndACancelledFileIsNotKept() throws IOException {
    type("Title: One\nC | F | G7 | C");
    beginToDrop(longRecording());
    browser.one(".documents .open").click();
    browser.one(".sheet [data-chord='2']").click();
    browser.sees(".notice", "is in your library");
    browser.sees(".reason", "G7");
    assertEquals("One", browser.one("h2.title").getText());

    beginToDrop(longRecording());
    browser.until("a job", () -> !browser.all(".job .cancel").isEmpty());
    browser.driver.executeScript("document.querySelector('.job .cancel').click()");
    browser.settle();
    browser.sees(".notice", "It was");
    browser.until("no job", () -> ServerTest.jobs(workbench).isEmpty());
    browser.reload();
    assertEquals(List.of("long", "One"), browser.texts(".documents .open"));
  }

  @Test
  void uploadedSongsCanBeChosenAgainAndAQueryStaysWhileItsScopeChanges() throws IOException {
    String mine =
        drop("mine.txt", "Title: " + MARKUP + "\nKey: D\n| D | C | G | D |\n| D | C | G | D |\n");
    open("search?q=V+I");
    browser.type(".query [name=q]", "bVII IV I");
    browser.choose("[name=in]", mine);
    browser.sees(".summary", "2 matches in 1 of 1 piece");
    browser.click("[name=beside]");
    browser.choose("[name=by]", "source");
    browser.reload();
    browser.sees(".comparison table", MARKUP + " 1 1");
    photograph("by");
    browser.click("header a[href^='#compare']");
    assertEquals(mine, browser.value("[name=in]"));
    browser.back();
    browser.type(".query [name=q]", "IV I");
    browser.type("[name=section]", "");
    browser.enter("[name=where]", "genre=jazz|popular");
    assertEquals("IV I", browser.parameter("q"));
    browser.sees(".summary", "of 60 pieces");

    drop("marks.tsv", "piece\tfrom\tto\tname\tvalue\nmine\t2\t4\tcadence\t" + MARKUP);
    open("search?q=I@cadence&in=library");
    browser.sees("article .marks", "bars 2-4 " + MARKUP);
    browser.click("article a.similar");
    browser.sees(".summary", "10 tunes like " + MARKUP);
  }

  @Test
  void aKeyHoldsForOneTuneOfAPlaylist() throws IOException {
    String tune = "X:1\nT:%s\nM:4/4\nL:1/4\nK:G\n\"G\"G4|\"D7\"A4|\"G\"G4|]\n\n";
    drop("tunes.abc", tune.formatted("First") + tune.formatted("Second") + tune.formatted("Third"));
    browser.click(".stage .play");
    browser.one(".reading.sounding");
    browser.choose(".tunes", "2");
    assertEquals(List.of(), browser.all(".sounding, .stop"));
    browser.enter(".settings [name=key]", "E minor");
    assertEquals("Second", browser.one("h2.title").getText());
    browser.sees(".heading .key", "E minor");
    browser.choose(".tunes", "3");
    browser.sees(".heading .key", "G major");
  }

  @Test
  void aNotationBelongsToItsChartAndAKeyRealisesItsNumbers() {
    open("library");
    browser.type(".entry textarea", "F B C7 F");
    browser.choose(".entry [name=notation]", "german");
    browser.click(".entry .primary");
    assertEquals(List.of("F", "B♭", "C7", "F"), chords());
    open("learn");
    browser.enter(".classification [name=chords]", "E A B7 E");
    String english = browser.one(".classification .card").getText();
    assertTrue(english.contains("B7") && !english.contains("B♭"), english);
    type("1 4 5 1");
    browser.enter(".settings [name=key]", "E");
    assertEquals(List.of("E", "A", "B", "E"), chords());
  }

  @Test
  void aWordIsTaughtByPointing() throws IOException {
    Passage example =
        direct
            .queries()
            .find("IV iv I", Progression.Frame.HOME_KEY)
            .matches()
            .findFirst()
            .orElseThrow();
    open("piece?document=corpus&piece=" + direct.selection().ids().applyAsInt(example.piece()));
    pick(example.first());
    for (int i = example.first(); i < example.last(); i++) {
      browser.press(Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT));
    }
    photograph("pointing");
    browser.click(".teaching .yes");
    String word = browser.parameter("id");
    Set<String> wanted = places(direct.queries().find("iv I", Progression.Frame.HOME_KEY));
    int answers = 0;
    for (;
        answers < 12 && !browser.all(".question .yes").isEmpty() && !wanted.equals(placesOfRule());
        answers++) {
      browser.click(isAnExample() ? ".question .yes" : ".question .no");
    }
    assertEquals(wanted, placesOfRule());
    browser.sees(".rule .sentence", "minor");
    browser.sees(".rule .editor", "my_word -->");
    browser.one(".matches .lit");
    photograph("teaching");

    browser.click(".rename");
    browser.enter(".renaming input", "Darkening close");
    restart(direct.corpus());
    open("document?id=" + word);
    browser.sees(".answers summary", "Your " + (answers + 1) + " mark");
    browser.click(".matches a.search");
    browser.sees(".summary", wanted.size() + " matches");
    assertEquals(
        wanted.size(),
        Cli.run("find", "darkening_close", "examples", project, "--json")
            .json()
            .getAsJsonArray("matches")
            .size());

    browser.back();
    browser.enter(".own-pattern [name=pattern]", "V vi");
    int deceptive = direct.queries().find("V vi", Progression.Frame.HOME_KEY).count();
    browser.sees(".matches .summary", deceptive + " matches");
    browser.click(".editor .CodeMirror");
    browser.press(Keys.chord(Keys.CONTROL, "a"), "darkening_close --> turnaro");
    browser.sees(".CodeMirror-hints", "turnaround/2");
    browser.press(Keys.ENTER, ".", Keys.chord(Keys.CONTROL, Keys.ENTER));
    browser.sees(
        ".matches .summary",
        direct.queries().find("turnaround", Progression.Frame.HOME_KEY).count() + " matches");
    browser.click(".rule .undo");
    browser.sees(".matches .summary", deceptive + " matches");
  }

  /** The pieces and the last chords of some matches. */
  private static Set<String> places(Findings found) {
    return found.matches().map(own -> own.piece().title() + own.last()).collect(Collectors.toSet());
  }

  private static Set<String> placesOfRule() {
    boolean local = browser.one(".rule").getText().contains("counted from the local key");
    return places(
        direct
            .queries()
            .find(
                browser.one(".rule .pattern").getText(),
                local ? Progression.Frame.LOCAL_KEY : Progression.Frame.HOME_KEY));
  }

  /** Whether the passage that is asked about has the minor subdominant going home. */
  private static boolean isAnExample() {
    Map<String, String> asked = new HashMap<>();
    for (String pair : browser.one(".question a.open").getDomAttribute("href").split("[?&]", -1)) {
      asked.put(pair.replaceAll("=.*", ""), pair.replaceAll(".*=", ""));
    }
    Piece piece = direct.corpus().piece(Integer.parseInt(asked.get("piece")) - 1);
    return direct
        .queries()
        .find("iv I", Progression.Frame.HOME_KEY)
        .matches()
        .anyMatch(
            own ->
                own.piece().equals(piece)
                    && own.first() + 1 >= Integer.parseInt(asked.get("from"))
                    && own.last() <= Integer.parseInt(asked.get("to")));
  }
}
