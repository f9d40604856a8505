package org.harmolog.web;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.harmonize.versions.MelodyVersions;
import org.harmolog.io.TextFile;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.NumericModel;
import org.harmolog.music.Corpus;
import org.harmolog.prolog.limit.LimitExceeded;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.CorrectedTranscription;
import org.harmolog.workspace.EngravedAnalysis;
import org.harmolog.workspace.SelectionService;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * One person's Prolog system, and what they last analysed, transcribed and learned. Their requests
 * run in turn.
 */
final class Visitor {
  private static final int MOST_DEPTH = 1_000_000;
  private static final long MOST_MEMORY = 256L << 20;
  private static final int MOST_OUTPUT = 1 << 16;

  final Duration queryTime;

  /** What the running query has written. */
  final StringBuilder output = new StringBuilder();

  @Nullable Analysis analysed;
  @Nullable CorrectedTranscription recording;
  @Nullable EngravedAnalysis score;
  @Nullable MelodyVersions harmonies;
  @Nullable Model learned;

  /** If there is one, it was learned after {@link #learned}. */
  @Nullable NumericModel learnedNumber;

  /** The rows of the predictions of the last cross-validation. */
  @Nullable Supplier<Stream<List<?>>> predictions;

  /** The pieces of the file that was last uploaded to be searched, with their keys. */
  @Nullable Corpus uploaded;

  /** The workspace whose grammar made {@link #analysed}, which outlives a {@link #reset}. */
  @Nullable AnalysisService analysis;

  /** The corpus with the table of marks that was last uploaded, which outlives a {@link #reset}. */
  private SelectionService.@Nullable State marked;

  /** The corpus and the upload as they are without that table. */
  private SelectionService.@Nullable State unmarked;

  private @Nullable Corpus unmarkedUpload;

  private final Supplier<Workspace> opener;
  private final ReentrantLock turn = new ReentrantLock(true);
  private @Nullable Workspace workspace;
  private @Nullable Thread running;
  private volatile boolean cancelled;
  private volatile String progress = "";

  Visitor(Supplier<Workspace> opener, Duration queryTime) {
    this.opener = opener;
    this.queryTime = queryTime;
  }

  Workspace workspace() {
    if (workspace == null) {
      workspace = opener.get();
      workspace.queries().prolog().setLimits(new Limits(queryTime, MOST_DEPTH, MOST_MEMORY));
      workspace
          .queries()
          .prolog()
          .setOutput(
              text ->
                  output.append(text, 0, Math.min(text.length(), MOST_OUTPUT - output.length())));
      unmarked = workspace.selection().state();
      if (marked != null) {
        workspace.selection().resume(marked);
      }
    }
    return workspace;
  }

  /** Takes other pieces as the upload. A table's rows about the earlier one are not about these. */
  void upload(Corpus pieces) {
    uploaded = pieces;
    unmarkedUpload = pieces;
  }

  /** Takes a table of marks in the place of the last, which stays if this one cannot be used. */
  void replaceMarks(TextFile table) {
    Workspace own = workspace();
    SelectionService.State before = own.selection().state();
    own.selection().resume(Objects.requireNonNull(unmarked));
    try {
      Corpus others =
          own.marks().add(table, false, Objects.requireNonNullElse(unmarkedUpload, Corpus.EMPTY));
      uploaded = unmarkedUpload == null ? null : others;
      marked = own.selection().state();
    } catch (RuntimeException e) {
      own.selection().resume(before);
      throw e;
    }
  }

  /** Drops the Prolog system, with whatever has been asserted in it. */
  void reset() {
    workspace = null;
    learned = null;
    learnedNumber = null;
    predictions = null;
  }

  void run(Runnable request) {
    turn.lock();
    try {
      setRunning(Thread.currentThread());
      request.run();
    } catch (OutOfMemoryError e) {
      reset();
      throw new Request.Refusal(503, "the server ran out of memory for this request");
    } finally {
      setRunning(null);
      turn.unlock();
    }
  }

  private synchronized void setRunning(@Nullable Thread thread) {
    running = thread;
    cancelled = false;
    progress = "";
    output.setLength(0);
    Thread.interrupted(); // A late cancel must not reach the next request on this thread.
  }

  synchronized void cancel() {
    if (running != null) {
      cancelled = true;
      running.interrupt();
    }
  }

  /** Notes a step of a long run, from any thread, and ends the run if it has been cancelled. */
  void advance(String step) {
    progress = step;
    if (cancelled) {
      throw LimitExceeded.interrupted();
    }
  }

  String progress() {
    return progress;
  }
}
