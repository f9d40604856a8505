package org.harmolog.correction;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.harmolog.error.Steps;

/** The results that were used last. Any threads may share it, and none waits for another's work. */
public final class Recent<K, V> {
  private final int most;
  private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, true);

  public Recent(int most) {
    this.most = most;
  }

  public V get(K key, Supplier<V> maker) {
    synchronized (kept) {
      V known = kept.get(key);
      if (known != null) {
        return known;
      }
    }
    V made = maker.get();
    Steps.check(); // Work that was cut short may have passed over a part of its input.
    synchronized (kept) {
      kept.put(key, made);
      if (kept.size() > most) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return made;
  }
}
