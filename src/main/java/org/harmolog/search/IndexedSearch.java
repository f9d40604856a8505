package org.harmolog.search;

import org.harmolog.pattern.BlockScanner;
import org.harmolog.pattern.Scanner;
import org.harmolog.pattern.table.ChangeIndex;
import org.harmolog.pattern.table.EncodedChanges;

/** Searches a run of pieces through the index, a block at a time. It serves one thread. */
final class IndexedSearch {
  private final BlockScanner blocks;
  private final ChangeIndex.Trait root;
  private final IndexedNeighbours before;
  private final IndexedNeighbours next;
  private final ProgressionSearch.Part part;

  /** {@code root} is what the neighbours need to know of their roots. */
  IndexedSearch(
      BlockScanner blocks,
      EncodedChanges symbols,
      ChangeIndex.Trait root,
      ProgressionSearch.Part part) {
    this.blocks = blocks;
    this.root = root;
    this.part = part;
    before = new IndexedNeighbours(symbols, root);
    next = new IndexedNeighbours(symbols, root);
  }

  /** Adds the matches of some pieces to the part. The first must begin a block. */
  void search(int from, int to, boolean moves) {
    for (int first = from; first < to; first += ChangeIndex.PIECES_IN_BLOCK) {
      searchBlock(first, Math.min(ChangeIndex.PIECES_IN_BLOCK, to - first), moves);
    }
    before.addTo(part.before);
    next.addTo(part.next);
  }

  private void searchBlock(int first, int pieces, boolean moves) {
    Scanner scanner = blocks.scan(first / ChangeIndex.PIECES_IN_BLOCK);
    int[] starts = blocks.starts(pieces);
    long[][] tones = blocks.rows(ChangeIndex.Trait.TONES);
    long[][] roots = blocks.rows(root);
    int piece = 0;
    for (int start = scanner.nextStart(0); start >= 0; start = scanner.nextStart(start + 1)) {
      int end = scanner.firstEnd(start);
      if (end > start) {
        while (starts[piece + 1] <= start) {
          piece++;
        }
        part.add(first + piece, start - starts[piece], end - starts[piece]);
        int tonic = moves ? ProgressionSearch.tonic(scanner, start) : -1;
        before.count(tones, roots, start - 1, tonic);
        next.count(tones, roots, end, tonic);
      }
    }
  }
}
