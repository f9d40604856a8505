package org.harmolog.workspace;

import java.util.Optional;
import java.util.function.Consumer;
import org.harmolog.harmonize.versions.MelodyVersion;
import org.harmolog.harmonize.versions.MelodyVersions;
import org.harmolog.harmonize.versions.VersionReason;
import org.harmolog.harmonize.versions.Wishes;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;

/** Chords for melodies: their versions, and the reasons for each chord. */
public final class HarmonyService {
  private final Workspace workspace;

  HarmonyService(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The versions of a piece's melody. {@code remarks} is told what was assumed. */
  public MelodyVersions versions(Piece piece, Wishes wishes, Consumer<String> remarks) {
    return new MelodyVersions(
        workspace.analysis().harmoniser(), workspace.base(), piece, wishes, remarks);
  }

  /** The same, where what was assumed is a warning. */
  public MelodyVersions versions(Piece piece, Wishes wishes) {
    return versions(piece, wishes, workspace::warn);
  }

  /** Why a version has its chord at an index, which must not be silence. */
  public VersionReason explain(
      MelodyVersions versions, MelodyVersion version, int index, Optional<Chord> instead) {
    return VersionReason.of(versions, version, workspace.analysis().analyser(), index, instead);
  }
}
