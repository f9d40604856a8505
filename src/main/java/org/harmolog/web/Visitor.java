package org.harmolog.web;

import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.harmolog.prolog.limit.LimitExceeded;
import org.jspecify.annotations.Nullable;

/** One person's Prolog system and last results. The requests that use them run in turn. */
final class Visitor {
  final Desk desk;
  final LastResults last = new LastResults();

  private final ReentrantLock turn = new ReentrantLock(true);
  private volatile @Nullable Job running;

  Visitor(Desk desk) {
    this.desk = desk;
  }

  void run(Job job, Runnable request) {
    try {
      turn.lockInterruptibly();
    } catch (InterruptedException e) {
      throw LimitExceeded.interrupted();
    }
    try {
      running = job;
      desk.run(request);
    } finally {
      running = null;
      turn.unlock();
    }
  }

  Optional<Job> running() {
    return Optional.ofNullable(running);
  }
}
