package org.harmolog.pattern.table;

import java.util.Arrays;
import org.harmolog.tonal.feature.Changes;

/** Where a piece plays again what it has played. Two changes are alike in root, class and beat. */
final class RepeatedRuns {
  /** No longer run is told from one of so many changes. */
  private static final int LONGEST = 8;

  /** A run is compared with those that lie at most so many changes away. */
  private static final int REACH = 256;

  private final long[] codes;
  private final int[] openings;
  private final int[] beginnings;
  private final int[] endings;

  RepeatedRuns(Changes changes) {
    int size = changes.size();
    codes = new long[size];
    Arrays.setAll(codes, at -> code(changes, at));
    openings = new int[size + 1];
    beginnings = new int[size + 1];
    endings = new int[size];
    for (int at = 1, section = 0; at < size; at++) {
      openings[at] = Math.max(common(0, at), common(section, at));
      section = changes.opensSection(at) ? at : section;
    }
    for (int apart = 2; apart < Math.min(size, REACH); apart++) {
      markRuns(apart);
    }
  }

  private static long code(Changes changes, int at) {
    long beat = Math.round(48 * (changes.onset(at) - Math.floor(changes.onset(at) + 0.01)));
    return beat << Integer.SIZE | changes.code(at);
  }

  private int common(int first, int second) {
    int length = 0;
    while (length < LONGEST
        && second + length < codes.length
        && codes[first + length] == codes[second + length]) {
      length++;
    }
    return length;
  }

  /** Notes the ends of each whole run that comes again so many changes later. */
  private void markRuns(int apart) {
    int length = 0;
    for (int at = 0; at + apart <= codes.length; at++) {
      if (at + apart < codes.length && codes[at] == codes[at + apart]) {
        length++;
      } else if (length > 0) {
        int counted = Math.min(LONGEST, length);
        for (int end : new int[] {at, at + apart}) {
          beginnings[end - length] = Math.max(beginnings[end - length], counted);
          endings[end - 1] = Math.max(endings[end - 1], counted);
        }
        length = 0;
      }
    }
  }

  /** How many changes from this one on are those with which the piece or its section opened. */
  int opening(int change) {
    return openings[change];
  }

  /** The length of the longest run from this change that is also played after something else. */
  int beginning(int change) {
    return beginnings[change];
  }

  /** The length of the longest run up to this change that is also played before something else. */
  int ending(int change) {
    return endings[change];
  }
}
