package org.harmolog.harmonize;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.theory.RootedCode;

/**
 * The inputs of a network: rows of twelve pitch classes, which can be counted from any note, and
 * then plain numbers. Most are 0, and are not kept.
 */
public final class Heard {
  private int[] inputs = new int[64];
  private float[] values = new float[64];
  private int count;
  private int pitched;
  private int rows;
  private int plain;

  /** Adds a row. All rows come before the plain numbers. */
  void row(double[] classes) {
    for (int pitch = 0; pitch < RootedCode.ROOTS; pitch++) {
      add(RootedCode.of(rows, pitch), classes[pitch]);
    }
    rows++;
    pitched = count;
  }

  /** Adds a row that has one pitch, or none if that is below 0. */
  void pitch(int pitch) {
    if (pitch >= 0) {
      add(RootedCode.of(rows, pitch), 1);
    }
    rows++;
    pitched = count;
  }

  void number(double value) {
    add(plain++, value);
  }

  void flag(boolean value) {
    number(value ? 1 : 0);
  }

  /** Adds so many numbers, of which one is 1, or none if the choice is not among them. */
  void oneOf(int choice, int choices) {
    if (choice >= 0 && choice < choices) {
      add(plain + choice, 1);
    }
    plain += choices;
  }

  private void add(int input, double value) {
    if (value != 0) {
      if (count == inputs.length) {
        inputs = Arrays.copyOf(inputs, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      inputs[count] = input;
      values[count++] = (float) value;
    }
  }

  /** How many inputs a network needs for these. */
  public int size() {
    return RootedCode.count(rows) + plain;
  }

  /** Begins a pass with these inputs, with the pitches counted from a pitch class. */
  public void put(SparseNetwork.Pass pass, int from) {
    pass.clear();
    for (int i = 0; i < count; i++) {
      pass.put(
          i < pitched
              ? RootedCode.transposed(inputs[i], -from)
              : RootedCode.count(rows) + inputs[i],
          values[i]);
    }
  }

  /**
   * These inputs with each pitch from a row on left out by some chance, so that a network does not
   * learn to know a tune by its surroundings.
   */
  public Heard thinned(int firstRow, double chance, SplittableRandom random) {
    Heard thin = new Heard();
    thin.rows = rows;
    thin.plain = plain;
    for (int i = 0; i < count; i++) {
      if (i >= pitched || RootedCode.kind(inputs[i]) < firstRow) {
        thin.add(inputs[i], values[i]);
      } else if (random.nextDouble() >= chance) {
        thin.add(inputs[i], values[i] / (1 - chance));
      }
      thin.pitched = i < pitched ? thin.count : thin.pitched;
    }
    return thin;
  }
}
