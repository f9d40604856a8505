package org.harmolog.cli.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.harmolog.prolog.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShellTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Engine.class)
  void answersAScriptInMusiciansTerms(Engine engine) {
    Fixtures.Run run =
        Cli.withInput(
            """
        chords(1, Cs),
          key(1, K), !.
        sigh --> degree(4, maj),
                 degree(4, min).
        match(1, sigh, From, _), !.
        2 < 1.
        """,
            "shell",
            "-c",
            "Key: C major\nF Fm C/E",
            "--engine",
            engine);
    assertTrue(
        run.out()
            .matches(
                "Cs = \\[F, Fm, C/E],\nK = C major( ;\nfalse)?\\.\nsigh//0 has 1 rule\\.\nFrom = 1( ;\nfalse)?\\.\nfalse\\.\n"),
        run.out());
    assertEquals(0, run.status(), run.err());
  }

  @Test
  void reachesTheOtherCommandsAndKeepsItsCorpus() {
    Fixtures.Run run =
        Cli.withInput(
            """
        sigh --> degree(4, maj), degree(4, min).
        find sigh I --limit 1
        learn --label subgenre
        classify 'Quick change'
        classify -c 'C G'
        aggregate_all(count, piece(_), N).
        """,
            "shell");
    assertEquals(0, run.status(), run.err());
    assertTrue(
        run.out()
            .matches("(?s).*sigh I: \\d+ match.*A tree of.*Quick change    blues.*N = 90\\.\n"),
        run.out());
  }

  @Test
  void consultsExplainsAndSurvivesErrors() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.pl"),
            "%!  liked(?X) is semidet.\n%   True if X pleases.\nliked(jazz).\n");
    Path chart = Files.writeString(folder.resolve("a tune.txt"), "C G");
    Fixtures.Run run =
        Cli.withInput(
            "consult('"
                + file
                + "').\nhelp(liked/1).\nhelp gap\nnothing.\nf(].\nload '"
                + chart
                + "'\ntitle(1, T), liked(X).\nhalt.\nliked(Y).",
            "shell");
    assertTrue(
        run.out()
            .matches("(?s).*True if X pleases.*any number of chords.*T = 'a tune',\nX = jazz\\.\n"),
        run.out());
    assertTrue(
        run.err().contains("unknown procedure nothing/0") && run.err().contains("syntax error"),
        run.err());
    assertEquals(1, run.status());
  }
}
