package org.harmolog.cli;

import java.nio.file.Path;
import org.harmolog.format.UserFolders;
import picocli.CommandLine.Option;

/** Where the public corpora are kept. */
final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder that holds corpora/. Default: harmolog in your cache folder.")
  Path folder = UserFolders.cache();
}
