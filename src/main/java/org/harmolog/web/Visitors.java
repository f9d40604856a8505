package org.harmolog.web;

import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tells visitors apart by a cookie, and forgets the least active when there are many. */
final class Visitors {
  private static final int MOST = 48;

  private final Supplier<Desk> desks;

  /** In the order of their last requests. */
  private final Map<String, Visitor> known = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Those who have not yet sent their cookie back, as a script does not. They are forgotten first.
   */
  private final Set<String> strangers = new LinkedHashSet<>();

  Visitors(Supplier<Desk> desks) {
    this.desks = desks;
  }

  synchronized Visitor of(Context context) {
    // A cookie belongs to a host and not to a port, so two servers need two names.
    String name = "harmolog" + context.req().getLocalPort();
    String sent = Objects.toString(context.cookie(name), "");
    Visitor visitor = known.get(sent);
    strangers.remove(sent);
    if (visitor == null) {
      if (known.size() == MOST) {
        String oldest = leastMissed();
        known.remove(oldest);
        strangers.remove(oldest);
      }
      String id = UUID.randomUUID().toString();
      visitor = new Visitor(desks.get());
      known.put(id, visitor);
      strangers.add(id);
      context.header("Set-Cookie", name + "=" + id + "; Path=/; HttpOnly; SameSite=Strict");
    }
    return visitor;
  }

  private String leastMissed() {
    Stream<String> withoutClauses =
        known.entrySet().stream()
            .filter(own -> !own.getValue().desk.hasClauses())
            .map(Map.Entry::getKey);
    return Stream.of(strangers.stream(), withoutClauses, known.keySet().stream())
        .flatMap(ids -> ids)
        .findFirst()
        .orElseThrow();
  }
}
