package org.harmolog.web;

import java.util.function.Supplier;
import org.harmolog.project.Document;
import org.harmolog.prolog.limit.LimitExceeded;

/** The work of one request, which can be watched and cancelled from another. */
final class Job {
  final String id;

  /** What the page calls it; empty for work that nobody need be told of. */
  final String about;

  private final Thread thread = Thread.currentThread();
  private volatile String step = "";
  private volatile boolean cancelled;
  private boolean kept;
  private boolean ended;

  /** A job for the work of this thread. */
  Job(String id, String about) {
    this.id = id;
    this.about = about;
  }

  /** Notes a step, from any thread, and ends the work if it has been cancelled. */
  void advance(String next) {
    step = next;
    if (cancelled) {
      throw LimitExceeded.interrupted();
    }
  }

  String step() {
    return step;
  }

  boolean isCancelled() {
    return cancelled;
  }

  /** Stops the work, unless it has ended or has already changed the project. */
  synchronized boolean cancel() {
    if (!kept && !ended) {
      cancelled = true;
      thread.interrupt();
    }
    return cancelled;
  }

  /** Writes a change, unless the job is cancelled. No interrupt can reach the writing. */
  synchronized Document commit(Supplier<Document> writing) {
    advance(step);
    kept = true;
    return writing.get();
  }

  synchronized void end() {
    ended = true;
    Thread.interrupted(); // A late cancel must not reach the next request on this thread.
  }
}
