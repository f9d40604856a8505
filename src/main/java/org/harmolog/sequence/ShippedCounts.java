package org.harmolog.sequence;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.harmolog.io.Bundled;
import org.harmolog.music.Style;

/**
 * The counts in {@code rules/sequences/}, each read when it is first needed. Any thread may use
 * them.
 */
public final class ShippedCounts {
  private static final Map<Style, SequenceCounts> READ = new ConcurrentHashMap<>();

  private ShippedCounts() {}

  public static SequenceCounts of(Style style) {
    return READ.computeIfAbsent(
        style, own -> SequenceCounts.read(Bundled.text("rules/sequences/" + own + ".pl")));
  }
}
