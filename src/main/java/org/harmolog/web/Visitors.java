package org.harmolog.web;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.harmolog.workspace.Workspace;

/** Tells visitors apart by a cookie, and forgets the least active when there are many. */
final class Visitors {
  private static final int MOST = 48;

  private final Supplier<Workspace> opener;
  private final Duration queryTime;

  /** In the order of their last requests. */
  private final Map<String, Visitor> known = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Those who have not yet sent their cookie back, as a script does not. They are forgotten first.
   */
  private final Set<String> strangers = new LinkedHashSet<>();

  Visitors(Supplier<Workspace> opener, Duration queryTime) {
    this.opener = opener;
    this.queryTime = queryTime;
  }

  synchronized Visitor of(Context context) {
    // A cookie belongs to a host and not to a port, so two servers need two names.
    String name = "harmolog" + context.req().getLocalPort();
    String sent = Objects.toString(context.cookie(name), "");
    Visitor visitor = known.get(sent);
    strangers.remove(sent);
    if (visitor == null) {
      if (known.size() == MOST) {
        String oldest = (strangers.isEmpty() ? known.keySet() : strangers).iterator().next();
        known.remove(oldest);
        strangers.remove(oldest);
      }
      String id = UUID.randomUUID().toString();
      visitor = new Visitor(opener, queryTime);
      known.put(id, visitor);
      strangers.add(id);
      context.header("Set-Cookie", name + "=" + id + "; Path=/; HttpOnly; SameSite=Strict");
    }
    return visitor;
  }

  synchronized void cancelAll() {
    known.values().forEach(Visitor::cancel);
  }
}
