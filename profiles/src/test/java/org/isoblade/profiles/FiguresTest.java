package org.isoblade.profiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Property(tries = 500, seed = "11")
  void figuresAreThoseOfExactDecimalRounding(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 15) int figures) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
    assertThat(new BigDecimal(Figures.of(value, figures)))
        .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(figures)));
  }

  @Test
  void onlyExtremesGetAnExponent() {
    assertThat(Figures.of(999.96)).isEqualTo("1000");
    assertThat(Figures.of(-0.001)).isEqualTo("-0.001");
    assertThat(Figures.of(-0.0)).isEqualTo("0");
    assertThat(Figures.of(1.25e-7)).isEqualTo("1.25e-7");
  }
}
