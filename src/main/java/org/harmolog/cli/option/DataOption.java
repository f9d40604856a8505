package org.harmolog.cli.option;

import java.nio.file.Path;
import org.harmolog.io.UserFolders;
import picocli.CommandLine.Option;

/** Where the public corpora are kept. */
public final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder that holds corpora/. Default: harmolog in your cache folder.")
  Path folder = UserFolders.cache();

  public Path folder() {
    return folder;
  }
}
