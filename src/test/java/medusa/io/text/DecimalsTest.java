package medusa.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  private final Random random = new Random(1);

  private static String exact(double value) {
    StringBuilder text = new StringBuilder();
    Decimals.appendExact(text, value);
    return text.toString();
  }

  @Test
  void parsesAsTheJdkDoes() {
    for (int i = 0; i < 100_000; i++) {
      long digits = random.nextLong() >> random.nextInt(63);
      BigDecimal number = BigDecimal.valueOf(digits, random.nextInt(30) - 3);
      String text = i % 4 == 0 ? number.toString() : number.toPlainString();
      assertEquals(Double.parseDouble(text), Decimals.parse(text), text);
    }
  }

  @Test
  void roundsDigitsAtAndNearTheMiddleBetweenTwoDoublesAsTheJdkDoes() {
    for (int i = 0; i < 30_000; i++) {
      double value = Math.scalb(1 + random.nextDouble(), random.nextInt(70) - 10);
      BigDecimal middle = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      String text = middle.round(new MathContext(16 + i % 3)).toPlainString();
      assertEquals(Double.parseDouble(text), Decimals.parse(text), text);
    }
  }

  @ParameterizedTest
  @CsvSource({"'1,5', 1.5", ".5, 0.5", "5., 5", "+2, 2", "−2.5, -2.5", "'1,5E-3', 0.0015"})
  void parsesOtherSpellings(String text, double value) {
    assertEquals(value, Decimals.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "1f",
        "1d",
        "0x10",
        "0x1p3",
        "1e",
        "1e+",
        "e5",
        "1e5f",
        "NaN",
        "Infinity",
        "1_0",
        "1.2.3",
        "1 2",
        "--1",
        "١"
      })
  void parsesNothingElse(String text) {
    assertEquals(Double.NaN, Decimals.parse(text));
  }

  @Test
  void exactDigitsReadBackThroughTheJdk() {
    for (int i = 0; i < 200_000; i++) {
      double value = (random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(28) - 9);
      assertEquals(value, Double.parseDouble(exact(value)));
    }
    for (int power = -8; power < 18; power++) {
      for (double edge :
          new double[] {Double.parseDouble("1e" + power), Math.scalb(1.0, 3 * power)}) {
        for (double value : new double[] {Math.nextDown(edge), edge, Math.nextUp(edge)}) {
          assertEquals(value, Double.parseDouble(exact(value)));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "7", "-100", "0.1", "-0.00025", "43.619196", "0.722436179"})
  void shortNumbersStayShort(String text) {
    assertEquals(text, exact(Double.parseDouble(text)));
  }

  @Test
  void wholeNumbersHaveTheDigitsOfTheJdk() {
    for (int i = 0; i < 20_000; i++) {
      long power = (long) Math.pow(10, i % 19);
      long number = i < 57 ? power + i / 19 - 1 : random.nextLong() >> random.nextInt(64);
      TextBytes text = new TextBytes();
      text.append(number);
      assertEquals(Long.toString(number), text.toString());
    }
  }

  @Test
  void roundsToTheLastPlace() {
    for (int i = 0; i < 50_000; i++) {
      double value = (random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(24) - 11);
      StringBuilder text = new StringBuilder();
      Decimals.appendRounded(text, value, 9);
      BigDecimal written = new BigDecimal(text.toString());
      assertEquals(written, written.setScale(9, RoundingMode.DOWN).setScale(written.scale()));
      assertTrue(written.subtract(new BigDecimal(value)).abs().doubleValue() < 0.57e-9, "" + text);
    }
  }

  @Test
  void parsesExponentsAndSurplusDigitsAsTheJdkDoes() {
    for (int i = 0; i < 30_000; i++) {
      double value = Math.scalb(1 + random.nextDouble(), random.nextInt(90) - 40);
      BigDecimal number = new BigDecimal(value).add(new BigDecimal(i % 2 * Math.ulp(value) / 2));
      String text = String.format(Locale.ROOT, "%." + (1 + i % 23) + "e", number);
      assertEquals(Double.parseDouble(text), Decimals.parse(text), text);
    }
    assertEquals(0, Decimals.parse("1e-99999999999999999999"));
  }

  @Test
  void smallValuesGetTenDigitsAsTheJdkSpellsThem() {
    for (int i = 0; i < 100_000; i++) {
      long digits = (random.nextLong() >> random.nextInt(20, 63)) | 1;
      BigDecimal number = BigDecimal.valueOf(digits);
      double value = number.movePointLeft(number.precision() + 5 + i % 12).doubleValue();
      TextBytes text = new TextBytes();
      Decimals.appendSignificant(text, value);
      double rounded = new BigDecimal(value).round(new MathContext(10)).doubleValue();
      assertEquals(exact(rounded), text.toString());
    }
  }
}
