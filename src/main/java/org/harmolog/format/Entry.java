package org.harmolog.format;

import java.util.function.Consumer;
import java.util.function.Function;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.music.Piece;

/**
 * A piece that has been found in a file and not yet read. A manifest that wants one tune of a
 * thousand thus pays for one, and is warned of that one's defects only.
 *
 * @param reader reads the piece, reporting what it mends and throwing {@link InputException} for
 *     what it cannot
 */
public record Entry(String title, int line, Function<Consumer<Problem>, Piece> reader) {}
