package org.harmolog.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmolog.format.Download;
import org.harmolog.format.PublicCorpus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code harmolog corpus}. */
@Command(
    description = "List or download the public corpora.",
    footer = "%nExample: harmolog corpus get nottingham --data data")
final class CorpusCommand implements Runnable {
  /** What to do. */
  enum Action {
    LIST,
    GET
  }

  @Spec CommandSpec command;

  @Parameters(index = "0", paramLabel = "ACTION", description = "list or get.")
  Action action = Action.LIST;

  @Parameters(index = "1..*", paramLabel = "NAME", description = "The corpora to get.")
  List<String> names = new ArrayList<>();

  @Mixin DataOption data;

  @Option(
      names = "--mirror",
      paramLabel = "URL",
      description = "A server that has OWNER/REPOSITORY/zip/COMMIT. Default: GitHub.")
  String mirror = Download.GITHUB;

  private final Console console;

  CorpusCommand(Session session) {
    this.console = session.console;
  }

  @Override
  public void run() {
    List<PublicCorpus> all = PublicCorpus.all();
    if (action == Action.LIST) {
      TextTable table = new TextTable("");
      table.add("name", "files", "here", "licence", "made by");
      all.forEach(
          corpus ->
              table.add(
                  corpus.name(),
                  corpus.files().size(),
                  corpus.files().size() - corpus.missing(folder(corpus)).size(),
                  corpus.licence(),
                  corpus.credit()));
      table.print(console);
      return;
    }
    List<String> known = all.stream().map(PublicCorpus::name).toList();
    if (names.isEmpty() || !known.containsAll(names)) {
      throw new ParameterException(
          command.commandLine(), "name one or more of " + String.join(", ", known));
    }
    for (PublicCorpus corpus : all.stream().filter(each -> names.contains(each.name())).toList()) {
      console.note(
          corpus.name() + " is by " + corpus.credit() + ". Licence: " + corpus.licence() + ".");
      Download.complete(corpus, folder(corpus), mirror);
      console.line(folder(corpus).toString());
    }
  }

  private Path folder(PublicCorpus corpus) {
    return data.folder.resolve("corpora").resolve(corpus.name());
  }
}
