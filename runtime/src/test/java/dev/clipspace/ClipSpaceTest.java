package dev.clipspace;

import static com.google.common.truth.Truth.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClipSpaceTest {
  private static final List<Convention> CONVENTIONS = List.of(Convention.values());

  @Test
  void theRenderStateFollowsFromReversedZ() {
    ClipSpace standard = ClipSpace.of(Convention.RH_ZO).withFlipY();
    assertThat(standard.clearDepth()).isEqualTo(1f);
    assertThat(standard.depthCompare()).isEqualTo(DepthCompare.LESS);
    assertThat(standard.withReversedZ().clearDepth()).isEqualTo(0f);
    assertThat(standard.withReversedZ().depthCompare()).isEqualTo(DepthCompare.GREATER);
    assertThat(standard.withReversedZ().toString()).isEqualTo("RH_ZO, reversedZ, flipY");
  }

  @Test
  void thereAreSixteenValues() {
    Set<ClipSpace> all = new HashSet<>();
    for (Convention convention : Convention.values()) {
      ClipSpace plain = ClipSpace.of(convention);
      Stream.of(
              plain,
              plain.withFlipY(),
              plain.withReversedZ(),
              plain.withFlipY().withReversedZ(),
              plain.withReversedZ().withFlipY())
          .forEach(all::add);
      assertThat(convention.rightHanded()).isEqualTo(convention.name().startsWith("RH"));
      assertThat(convention.zeroToOne()).isEqualTo(convention.name().endsWith("ZO"));
    }
    assertThat(all).hasSize(16);
  }

  @Test
  void eachOfTheSixteenKeepsItsPartsAndEqualsOnlyItself() {
    Set<Integer> hashes = new HashSet<>();
    for (int i = 0; i < 16; i++) {
      ClipSpace space = numbered(i);
      assertThat(space.convention()).isEqualTo(CONVENTIONS.get(i / 4));
      assertThat(space.reversedZ()).isEqualTo((i & 2) != 0);
      assertThat(space.flipY()).isEqualTo((i & 1) != 0);
      assertThat(space.hashCode()).isEqualTo(numbered(i).hashCode());
      assertThat(space.equals(null)).isFalse();
      hashes.add(space.hashCode());
      for (int j = 0; j < 16; j++) {
        assertThat(space.equals(numbered(j))).isEqualTo(i == j);
      }
    }
    assertThat(hashes).hasSize(16);
  }

  private static ClipSpace numbered(int number) {
    ClipSpace space = ClipSpace.of(CONVENTIONS.get(number / 4));
    space = (number & 2) != 0 ? space.withReversedZ() : space;
    return (number & 1) != 0 ? space.withFlipY() : space;
  }
}
