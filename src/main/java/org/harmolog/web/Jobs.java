package org.harmolog.web;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.harmolog.error.Steps;

/** The jobs that are running. A page names each of its own, so that it can cancel it at once. */
final class Jobs {
  private static final int MOST_REMEMBERED = 256;

  private final Set<Job> running = new LinkedHashSet<>();

  /** A cancel may overtake the request that it is for. */
  private final Set<String> unwanted = new LinkedHashSet<>();

  /** The jobs that ran to their end. */
  private final Set<String> finished = new LinkedHashSet<>();

  void run(Job job, Runnable work) {
    synchronized (this) {
      running.add(job);
      if (unwanted.contains(job.id)) {
        job.cancel();
      }
    }
    try {
      job.advance("");
      Steps.watch(job::advance, work);
    } catch (RuntimeException e) {
      // An interrupt surfaces as whatever the work was doing.
      throw job.isCancelled() ? new Request.Refusal(400, "it was interrupted") : e;
    } finally {
      job.end();
      synchronized (this) {
        running.remove(job);
        remember(job.isCancelled() ? unwanted : finished, job.id);
      }
    }
  }

  private static void remember(Set<String> ids, String id) {
    if (!id.isEmpty() && ids.add(id) && ids.size() > MOST_REMEMBERED) {
      ids.remove(ids.iterator().next());
    }
  }

  /** Whether the job was stopped before it had changed anything. */
  boolean cancel(String id) {
    Optional<Job> found;
    synchronized (this) {
      found = running.stream().filter(job -> job.id.equals(id)).findFirst();
      if (found.isEmpty() && !finished.contains(id)) {
        remember(unwanted, id);
        return true;
      }
    }
    return found.map(Job::cancel).orElse(false);
  }

  synchronized List<Job> all() {
    return List.copyOf(running);
  }
}
