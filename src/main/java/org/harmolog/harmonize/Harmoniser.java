package org.harmolog.harmonize;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmolog.analysis.Analyser;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Style;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.steering.UserRules;

/** Chooses chords for melodies. It serves one thread. */
public final class Harmoniser {
  /** The term for how the notes fit their chords. */
  public static final String NOTES = "notes";

  /**
   * The term for what the melody around a chord, and its place in the phrase, lead one to expect.
   */
  public static final String CONTEXT = "context";

  /** The term for which chord follows which. */
  public static final String SUCCESSION = "succession";

  /** The term for where chords change. */
  public static final String RHYTHM = "harmonic rhythm";

  /** The term for a chord's seventh or sixth, or its lack of one. */
  public static final String COLOUR = "colour";

  /** The term for the tonic at the close, and for the chords that a twelve-bar chorus expects. */
  public static final String FORM = "form";

  /** The term of the style's grammar. That of the bass line is {@link BassModel#TERM}. */
  public static final String GRAMMAR = "grammar";

  /**
   * A chord that must stand at a place, for the length of its position, or for one slot if that is
   * 0.
   */
  public record Held(Position position, Chord chord) {}

  /**
   * What to harmonise, and how.
   *
   * @param piece has the melody. Its chords count for nothing, and nor does a key that was
   *     estimated.
   * @param key what the user states of the key, which wins over what the piece states
   */
  public record Request(
      Piece piece,
      Optional<Style> style,
      HomeKey key,
      List<Held> held,
      UserRules rules,
      Richness richness,
      List<Nudge> nudges) {
    public static Request of(Piece piece) {
      return new Request(
          piece,
          Optional.empty(),
          HomeKey.UNKNOWN,
          List.of(),
          UserRules.NONE,
          Richness.USUAL,
          List.of());
    }

    public Request with(Style other) {
      return new Request(piece, Optional.of(other), key, held, rules, richness, nudges);
    }

    public Request with(HomeKey other) {
      return new Request(piece, style, other, held, rules, richness, nudges);
    }

    public Request with(UserRules other) {
      return new Request(piece, style, key, held, other, richness, nudges);
    }

    public Request with(Richness other) {
      return new Request(piece, style, key, held, rules, other, nudges);
    }

    /** This request with one more nudge. */
    public Request with(Nudge more) {
      return new Request(
          piece,
          style,
          key,
          held,
          rules,
          richness,
          Stream.concat(nudges.stream(), Stream.of(more)).toList());
    }

    public Request holding(List<Held> chords) {
      return new Request(piece, style, key, chords, rules, richness, nudges);
    }
  }

  private final Analyser analyser;
  private final Function<Style, SequenceCounts> counts;

  private final MelodyModel model;
  private final Function<Richness, Balance> weights;

  /** A harmoniser with the model that ships. */
  public Harmoniser(Analyser analyser, Function<Style, SequenceCounts> counts) {
    this(analyser, counts, MelodyModel.shipped(), Balance::of);
  }

  public Harmoniser(
      Analyser analyser,
      Function<Style, SequenceCounts> counts,
      MelodyModel model,
      Function<Richness, Balance> weights) {
    this.model = model;
    this.weights = weights;
    this.analyser = analyser;
    this.counts = counts;
  }

  /**
   * The best chords for a melody.
   *
   * @throws InputException if the piece has no notes, or if no chords obey the hard rules
   */
  public Harmonised harmonise(Request request) {
    return new Harmonising(request, model, weights.apply(request.richness()), analyser, counts)
        .best(Map.of());
  }

  /**
   * What a piece's source or its user states of its key. An estimate from its chords is no part of
   * that.
   */
  public static HomeKey statedKey(Piece piece) {
    HomeKey own = piece.homeKey();
    return switch (own.origin()) {
      case GIVEN -> own;
      case MODE_ESTIMATED -> new HomeKey(own.tonic(), null, HomeKey.Origin.GIVEN);
      case ESTIMATED -> HomeKey.UNKNOWN;
    };
  }
}
