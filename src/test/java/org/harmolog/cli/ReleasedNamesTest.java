package org.harmolog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;
import org.harmolog.knowledge.Manual;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * Whatever a release let programs call must stay: its public Java, commands, options and documented
 * predicates. Today's names are written to {@code target/names.txt}, from which the next release's
 * list is copied.
 */
class ReleasedNamesTest {
  private static final List<String> PUBLIC =
      List.of(
          "org.harmolog", "org.harmolog.music", "org.harmolog.explain", "org.harmolog.research");

  private static Stream<String> java() {
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.harmolog")
            .stream()
            .filter(type -> PUBLIC.contains(type.getPackageName()))
            .<Class<?>>map(JavaClass::reflect)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(
                type ->
                    Stream.of(
                            Stream.of(type.getConstructors())
                                .map(member -> member.toGenericString()),
                            Stream.of(type.getFields()).map(member -> member.toGenericString()),
                            Stream.of(type.getMethods())
                                .filter(
                                    member ->
                                        member.getDeclaringClass() == type && !member.isSynthetic())
                                .map(member -> member.toGenericString()))
                        .flatMap(members -> members))
            .map(member -> member.replaceAll("public |final |java\\.(lang|util)\\.", ""));
  }

  private static Stream<CommandLine> commands(CommandLine line) {
    return Stream.concat(
        Stream.of(line),
        line.getSubcommands().values().stream().flatMap(ReleasedNamesTest::commands));
  }

  private static Stream<CommandLine> commands() {
    return commands(Main.commandLine(new Session(Console.standard()), name -> true));
  }

  @Test
  void noReleasedNameIsGone() throws IOException {
    Set<String> names = new TreeSet<>(java().toList());
    commands()
        .map(CommandLine::getCommandSpec)
        .forEach(
            command ->
                command.options().stream()
                    .flatMap(option -> Stream.of(option.names()))
                    .forEach(name -> names.add(command.qualifiedName() + " " + name)));
    new Manual()
        .topics()
        .forEach(
            topic ->
                names.add(
                    topic
                        .signature()
                        .replaceFirst(" is \\w+\\.$", "")
                        .replaceAll("[-+?:@]?\\b[A-Z]\\w*", "_")));
    Files.write(Path.of("target/names.txt"), names);
    for (String release : List.of("1.0.0", "1.1.0", "1.2.0")) {
      Path listed = StoredFilesTest.RELEASED.resolveSibling(release).resolve("names.txt");
      assertEquals(
          List.of(),
          Files.readAllLines(listed).stream().filter(name -> !names.contains(name)).toList(),
          release);
    }
  }

  @Test
  void thePublicJavaNamesNoInternalType() {
    assertEquals(
        List.of(),
        java()
            .filter(
                member ->
                    member.matches(".*org\\.harmolog\\.(?!music\\.|explain\\.|research\\.)[a-z].*"))
            .toList());
  }

  @Test
  void everyHelpHasAnExampleOfItsOwnCommand() {
    commands()
        .map(command -> command.getCommandSpec().qualifiedName())
        .forEach(
            name -> {
              String help =
                  Cli.run((Object[]) (name + " --help").substring("harmolog ".length()).split(" "))
                      .out();
              assertTrue(help.matches("(?s).*\nExamples?: [^\n]*" + name + "\\b.*"), help);
            });
  }
}
