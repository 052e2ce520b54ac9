package medusa.hyperbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OctagonNumberTest {
  private static final MathContext DIGITS = new MathContext(200);
  private static final BigDecimal ROOT = BigDecimal.valueOf(2).sqrt(DIGITS);
  private static final BigDecimal S = ROOT.add(ROOT).add(BigDecimal.valueOf(2)).sqrt(DIGITS);

  private static BigDecimal decimal(OctagonNumber.RootTwo number) {
    return new BigDecimal(number.a()).add(ROOT.multiply(new BigDecimal(number.b())));
  }

  private static void assertHolds(RoundedNumber interval, BigDecimal truth) {
    BigDecimal off = truth.subtract(new BigDecimal(interval.value())).abs();
    assertTrue(off.compareTo(new BigDecimal(interval.error())) <= 0, interval::toString);
  }

  /** Products of small numbers cancel ever more digits. */
  @Test
  void signsAndIntervalsAgreeWithLongDecimals() {
    Random random = new Random(1);
    OctagonNumber product = OctagonNumber.of(1, 0, 0, 0);
    RoundedNumber running = RoundedNumber.ONE;
    BigDecimal truth = BigDecimal.ONE;
    for (int i = 0; i < 30; i++) {
      long[] whole = random.longs(3, -9, 10).toArray();
      double rest = OctagonNumber.of(0, whole[0], whole[1], whole[2]).rounded(0).value();
      OctagonNumber factor = OctagonNumber.of(-Math.round(rest), whole[0], whole[1], whole[2]);
      BigDecimal value = decimal(factor.plain()).add(S.multiply(decimal(factor.nested())));
      product = product.times(factor);
      truth = truth.multiply(value, DIGITS);
      running =
          running.times(
              factor.rounded(0).plus(RoundedNumber.of(1000)).minus(RoundedNumber.of(1000)));
      assertEquals(truth.signum(), product.sign());
      assertEquals(truth.signum(), product.rounded(0).sign());
      assertHolds(product.rounded(0), truth);
      assertHolds(running, truth);
      assertHolds(RoundedNumber.ONE.over(running), BigDecimal.ONE.divide(truth, DIGITS));
    }
  }
}
