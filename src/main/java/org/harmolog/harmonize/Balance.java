package org.harmolog.harmonize;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The weights of the parts of the score, which {@code weighs/4} describes. */
public record Balance(
    double chain,
    double outlook,
    double rarity,
    double change,
    double colour,
    double addedTone,
    double recolouring,
    double sequence,
    double grammar,
    double bass,
    double parallels,
    double leading,
    double clash,
    double sixFour,
    double close,
    double chorus) {
  public static Balance of(Richness richness) {
    int column = 1 + List.of(Richness.values()).indexOf(richness);
    return of(name -> Lore.number("weighs(" + name + ", _, _, _)", column));
  }

  static Balance of(ToDoubleFunction<String> weight) {
    return new Balance(
        weight.applyAsDouble("chain"),
        weight.applyAsDouble("outlook"),
        weight.applyAsDouble("rarity"),
        weight.applyAsDouble("change"),
        weight.applyAsDouble("colour"),
        weight.applyAsDouble("added_tone"),
        weight.applyAsDouble("recolouring"),
        weight.applyAsDouble("sequence"),
        weight.applyAsDouble("grammar"),
        weight.applyAsDouble("bass"),
        weight.applyAsDouble("parallels"),
        weight.applyAsDouble("leading"),
        weight.applyAsDouble("clash"),
        weight.applyAsDouble("six_four"),
        weight.applyAsDouble("close"),
        weight.applyAsDouble("chorus"));
  }

  /**
   * These weights without the sequence model, the basses and the grammar, which learned from other
   * data.
   */
  public Balance melodyAlone() {
    return new Balance(
        chain,
        outlook,
        rarity,
        change,
        colour,
        addedTone,
        recolouring,
        0,
        0,
        0,
        parallels,
        leading,
        clash,
        sixFour,
        close,
        chorus);
  }
}
