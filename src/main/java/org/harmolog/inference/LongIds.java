package org.harmolog.inference;

/** Numbers distinct {@code long} keys from 0, in the order of their first appearance. */
public final class LongIds {
  private long[] keys;

  /** One more than the key's number, so that 0 marks an empty slot. */
  private int[] ids;

  private int size;

  public LongIds() {
    this(0);
  }

  /** With room for so many keys. */
  public LongIds(int expected) {
    keys = new long[Math.max(16, 4 * Integer.highestOneBit(expected))];
    ids = new int[keys.length];
  }

  public int size() {
    return size;
  }

  /** The key's number, or -1. Threads may share this while none adds. */
  public int find(long key) {
    return ids[slot(key)] - 1;
  }

  /** The key's number, which is {@code size() - 1} if the key is new. */
  public int add(long key) {
    int slot = slot(key);
    if (ids[slot] != 0) {
      return ids[slot] - 1;
    }
    keys[slot] = key;
    ids[slot] = ++size;
    if (2 * size > keys.length) {
      grow();
    }
    return size - 1;
  }

  /** The keys by their numbers. */
  public long[] keys() {
    long[] ordered = new long[size];
    for (int slot = 0; slot < keys.length; slot++) {
      if (ids[slot] != 0) {
        ordered[ids[slot] - 1] = keys[slot];
      }
    }
    return ordered;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (ids[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] ordered = keys();
    keys = new long[2 * keys.length];
    ids = new int[keys.length];
    for (int id = 0; id < ordered.length; id++) {
      int slot = slot(ordered[id]);
      keys[slot] = ordered[id];
      ids[slot] = id + 1;
    }
  }
}
