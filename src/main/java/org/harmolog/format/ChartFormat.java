package org.harmolog.format;

import java.util.stream.Stream;
import org.harmolog.io.TextFile;

/** A text format that holds pieces. */
public interface ChartFormat {

  /** Whether the content is in this format. */
  boolean recognises(TextFile file);

  /** Whether the file's extension claims this format. */
  default boolean claims(TextFile file) {
    return false;
  }

  Stream<Entry> entries(TextFile file);
}
