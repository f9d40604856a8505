package org.harmolog.music;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.harmolog.Fixtures;
import org.junit.jupiter.api.Test;

class LazyPiecesTest {
  @Test
  void onlyThePiecesThatAreAskedForAreMadeAndEachOnce() {
    List<Piece> all =
        Fixtures.corpus("Title: A\nGenre: x\nKey: C\nC G\n\nTitle: B\nKey: F\nF C\n").pieces();
    List<Integer> made = new ArrayList<>();
    LazyPieces lazy =
        new LazyPieces(
            LazyPieces.labelsOf(all),
            LazyPieces.keysOf(all),
            index -> {
              made.add(index);
              return all.get(index);
            });
    HomeKey other = HomeKey.given(Key.parse("D minor"));
    LazyPieces moved = lazy.withKeys(List.of(other, other), Piece::withKey);
    Corpus corpus = new Corpus("two", moved);
    assertEquals(2, moved.size());
    assertEquals(Set.of("genre"), corpus.labelNames());
    assertEquals(List.of(other, other), LazyPieces.keysOf(corpus.pieces()));
    assertEquals(List.of(), made);
    assertEquals("D minor", corpus.piece(1).key().toString());
    assertSame(moved.get(1), corpus.piece(1));
    assertEquals(List.of(1), made);
  }
}
