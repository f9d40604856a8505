package org.harmolog.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.harmolog.Fixtures;
import org.harmolog.cli.Recordings;
import org.harmolog.recognize.numeral.Chorales;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's own code and each of its libraries work in a second browser. */
class FirefoxTest {
  @Test
  void aRecordingAScoreAndAGoal(@TempDir Path folder) throws IOException {
    Path song = Recordings.play(folder.resolve("song.wav"), 0, "C Am F G C");
    Path score =
        Files.writeString(
            folder.resolve("chorale.musicxml"), Chorales.musicXml(-3, Chorales.MINOR));
    try (Browser browser = Browser.firefox();
        Workbench workbench =
            ServerTest.serve(Fixtures.corpus("Key: C\nC | G7 | C"), folder.resolve("project"))) {
      browser.open(workbench.address());
      browser.all("#add-files").get(0).sendKeys(song.toString());
      browser.one(".waveform canvas");
      browser.click(".sheet [data-chord='1']");
      browser.type(".correcting input", "Bb7");
      browser.click(".correcting [value=correct]");
      browser.reload();
      browser.sees(".lane.chords .corrected", "B♭7");
      browser.photograph("firefox");
      browser.click("header a[href='#library']");
      browser.all("#add-files").get(0).sendKeys(score.toString());
      browser.sees(".engraved [data-chord='3']", "N6");
      browser.open(workbench.address() + "#search?kind=prolog&q=key(1,K)");
      browser.sees(".editor .cm-variable", "K");
      browser.sees(".answers td", "cMajor");
    }
  }
}
