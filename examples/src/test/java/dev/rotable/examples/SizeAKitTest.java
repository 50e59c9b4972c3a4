package dev.rotable.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rotable.models.spares.Kit;
import org.junit.jupiter.api.Test;

class SizeAKitTest {
  @Test
  void kitMeetsItsTargetWithOneDearUnitAndSomeCheapOnes() {
    Kit kit = SizeAKit.cheapestKit(0.9);
    assertThat(kit.availability()).isGreaterThanOrEqualTo(0.9);
    assertThat(kit.levels())
        .extracting(level -> level.item().reference(), Kit.Level::units)
        .containsExactly(tuple("010000001", 1), tuple("010000002", 2));
  }
}
