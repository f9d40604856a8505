package org.harmolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.harmolog.cli.Cli;
import org.harmolog.music.Mark;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.project.ProjectFolder;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.documents.Commit;
import org.harmolog.workspace.documents.LibraryService;
import org.harmolog.workspace.documents.OpenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/1.2.0/project");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final Harmolog harmolog = new Harmolog(warnings::add);

  private static String chords(Piece piece) {
    return piece.events().stream()
        .map(event -> event.chord().toString())
        .collect(Collectors.joining(" "));
  }

  @Test
  void aProjectOfFormatOneOpensWhole() {
    List<Piece> pieces = harmolog.read(RELEASED).pieces();
    assertEquals(
        List.of("Lied: F Bb Bbm F C9 F", "exercise: C Dm7/F G C", "First take: C Dm G C"),
        pieces.stream().map(piece -> piece.title() + ": " + chords(piece)).toList());
    assertEquals(
        List.of(
            new Mark("darkening", "yes", 2, 3),
            new Mark("cadence", "PAC", 4, 5),
            new Mark("corrected", "C:9", 4, 4)),
        pieces.get(0).marks());
    assertEquals("bars 3-4", harmolog.find("darkening").get(0).where());
    assertEquals(List.of(Map.of("X", "1")), harmolog.query("mine(X)").toList());
    assertEquals(List.of(), warnings);
    assertTrue(
        Cli.run("chords", "-c", "Title: Served\nKey: C\nC | F | Fm | C | G | C", RELEASED)
            .out()
            .contains("G7"));
    assertTrue(Cli.run("project", RELEASED).out().contains("deleted: "));
  }

  @Test
  void theCommandsThatListenTakeItsCorrections() {
    String found = Cli.run("transcribe", RELEASED).out();
    assertTrue(found.contains("ii65") && found.contains("| Dm |"), found);
    assertTrue(
        Cli.run("explain", RELEASED, "--title", "exercise", "--at", "1:3")
            .out()
            .contains("The score has"));
    Cli.assertHas("{majmin: 1}", Cli.run("evaluate", RELEASED, RELEASED, "--json").json());
  }

  @Test
  void eachChangeIsOnDiskAndCanBeUndone() throws IOException {
    Project project = harmolog.project(folder);
    String id =
        project.add(
            Files.writeString(
                Files.createDirectory(folder.resolve(".in")).resolve("tune.txt"), "C | F | G | C"));
    project.set(id, 0, "key", "A minor");
    project.correct(id, 0, 2, 2, "V7");
    project.correct(id, 0, 0, 1, "F major");
    project.mark(id, 0, new Mark("section", "=chorus, \"loud\"", 2, 3));
    project.rename(id, "Mine");
    Piece kept = new Harmolog().read(folder).piece(0);
    assertEquals("Mine: C F E7 C", kept + ": " + chords(kept));
    assertEquals("F major", kept.localKey(1).toString());
    assertEquals("=chorus, \"loud\"", kept.place(3).section());
    project.undo(id, 0);
    project.undo(id, 0);
    assertEquals("C F G C", chords(project.piece(id, 0)));
    project.delete(id);
    assertEquals(List.of(), project.documents());
    project.restore(id);
    assertEquals(List.of(new Project.Entry(id, "chart", "Mine", 1)), project.documents());
  }

  @Test
  void aWordIsTaughtAndThenKnownWhereverTheProjectIsRead() {
    Project project = harmolog.project(folder);
    String id = project.addChart("Key: C\nC | F | Fm | C | Dm | G | C | Am | Fm | C");
    project.teach(id, 0, new Mark("darkening", "yes", 2, 3));
    project.teach(id, 0, new Mark("darkening", "yes", 8, 9));
    assertEquals(
        1, project.teach(id, 0, new Mark("darkening", "no", 4, 6)).orElseThrow().no().size());
    harmolog.read(folder);
    assertEquals(2, harmolog.find("darkening").size());
  }

  @Test
  void oneExampleGivesJustTheChordsThatWerePointedAt() {
    harmolog.readExamples();
    Project project = harmolog.project(folder);
    String id = project.addChart("Key: F\nF | Em7b5 A7 | Dm | Bb C7 | F | Dm G7 | Bbm F");
    assertEquals(
        "iv I",
        project
            .teach(id, 0, new Mark("dusk", "yes", 9, 10))
            .orElseThrow()
            .patterns()
            .get(0)
            .progression()
            .replace("!", ""));
    assertThrows(
        HarmologException.class,
        () -> project.teach(id, 0, new Mark("minor plagal", "yes", 9, 10)));
  }

  private void retype(String id, String text) {
    Workspace workspace = new Workspace(warning -> {});
    LibraryService library =
        new LibraryService(
            new OpenProject(new ProjectFolder(folder), workspace), workspace, Commit.ALWAYS);
    library.corrections().set(library.open(id, 1), Map.of(), Optional.of(text));
  }

  private static List<String> marked(Piece piece) {
    return piece.marks().stream()
        .map(mark -> mark.name() + " " + new Passage(piece, mark.first(), mark.last()).symbols(9))
        .sorted()
        .toList();
  }

  @Test
  void marksAndCorrectionsFollowTheirChordsThroughANewTextAndItsUndoing() {
    Project project = harmolog.project(folder);
    String id = project.addChart("F | Em7 A7 | Dm | Bb C7 | F | Dm G7 | Bb F");
    project.correct(id, 0, 1, 1, "Em7b5");
    project.correct(id, 0, 9, 9, "Bbm");
    project.mark(id, 0, new Mark("lift", "", 4, 5));
    project.teach(id, 0, new Mark("dusk", "yes", 9, 10));
    List<String> all = List.of("corrected Bbm", "corrected Em7b5", "dusk Bbm F", "lift Bb C7");
    retype(id, "F | F | Em7 A7 | Dm | Bb C7 | F | Dm G7 | Bb F");
    assertEquals(all, marked(project.piece(id, 0)));
    assertEquals(List.of(), warnings);
    retype(id, "F | F | Em7 A7 | Dm | F | Dm G7 | Bb F");
    assertEquals(all.subList(0, 3), marked(project.piece(id, 0)));
    assertTrue(
        warnings.get(0).contains("the mark lift is kept, but not used"), warnings.toString());
    project.undo(id, 0);
    project.undo(id, 0);
    assertEquals(all, marked(project.piece(id, 0)));
  }

  @Test
  void everyKindOfFileThatIsReadCanBeAdded() throws IOException {
    Project project = harmolog.project(folder.resolve("work"));
    Path archive = folder.resolve("songs.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("song.txt"));
      zip.write("C | F | G | C".getBytes(StandardCharsets.UTF_8));
    }
    assertEquals("C F G C", chords(project.piece(project.add(archive), 0)));
    Path voices =
        Files.writeString(
            folder.resolve("voices.abc"),
            "X:1\nL:1/2\nK:C\nV:1\ne f|d c|]\nV:2\nG A|G G|]\nV:3\nC C|B, E|]\nV:4\nC, F,|G, C,|]\n");
    assertEquals("C F G C", chords(project.piece(project.add(voices), 0)));
    Path sheet = Fixtures.data("corpora/openewld/Aloha_Oe.mxl");
    assertEquals(
        chords(harmolog.read(sheet).piece(0)), chords(project.piece(project.add(sheet), 0)));
  }

  @Test
  void changesFromManyThreadsAreAllKept() {
    String id = harmolog.project(folder).addChart("C | F | G | C");
    IntStream.range(0, 6)
        .parallel()
        .forEach(n -> new Harmolog().project(folder).mark(id, 0, new Mark("m" + n, "", 0, 1)));
    assertEquals(6, harmolog.read(folder).piece(0).marks().size());
  }

  @Test
  void whatItCannotReadIsNamedAndLeftAsItIs() throws IOException {
    Project project = harmolog.project(folder.resolve("work"));
    String id = project.addChart("C | F | G | C");
    project.addChart("Am | E7");
    Path table = folder.resolve("work/documents/" + id + "/corrections.csv");
    String damaged = "step,document,id,title,file,from,to,name,value,was\n1,,1,,,,,tempo,90,\n";
    Files.writeString(table, damaged);
    assertEquals(1, harmolog.read(folder.resolve("work")).size());
    assertTrue(
        warnings.get(0).contains("corrections.csv:2: 'tempo' is none of"), warnings.toString());
    assertThrows(HarmologException.class, () -> project.set(id, 0, "key", "G"));
    assertEquals(damaged, Files.readString(table));

    Files.writeString(folder.resolve("tune.txt"), "C G");
    assertEquals(1, harmolog.read(folder).size());
    assertThrows(HarmologException.class, () -> harmolog.project(folder));
    Files.writeString(folder.resolve("work/harmolog-project.txt"), "Harmolog project, format 2\n");
    assertTrue(Cli.run("chords", folder.resolve("work")).err().contains("use a newer Harmolog"));
  }
}
