package org.harmolog.web;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.correction.CorrectedTranscription;
import org.harmolog.harmonize.versions.MelodyVersions;
import org.harmolog.induce.InducedProgram;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.NumericModel;
import org.harmolog.music.Corpus;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.EngravedAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * What a visitor last analysed, transcribed and learned, for the routes that name no document. A
 * request that names one starts with none of it.
 */
final class LastResults {
  @Nullable Analysis analysed;

  /** The workspace whose grammar made {@link #analysed}. */
  @Nullable AnalysisService analysis;

  @Nullable CorrectedTranscription recording;
  @Nullable EngravedAnalysis score;
  @Nullable MelodyVersions harmonies;
  @Nullable Model learned;

  /** If there is one, it was learned after {@link #learned}. */
  @Nullable NumericModel learnedNumber;

  @Nullable InducedProgram induced;

  /** The rows of the predictions of the last cross-validation. */
  @Nullable Supplier<Stream<List<?>>> predictions;

  /** The pieces of the file that was last uploaded to be searched, with their keys. */
  @Nullable Corpus uploaded;

  /** Those pieces as they are without a table of marks. */
  @Nullable Corpus unmarkedUpload;
}
