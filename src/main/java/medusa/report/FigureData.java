package medusa.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import medusa.io.text.FieldText;

/**
 * The numbers that a figure shows, which {@code save.js} makes a CSV file of.
 *
 * <pre>{@code
 * figure.data("Type", "Time (min)", "Cells").add(type, times, counts);
 * }</pre>
 */
final class FigureData {
  private static final int DIGITS = 6;

  private final List<Object[]> blocks = new ArrayList<>();

  FigureData(String... columns) {
    blocks.add(columns);
  }

  /**
   * Adds a row for each index of the arrays among the fields, or one row if there is no array. A
   * field is a {@code double[]}, or a text or number that all these rows share.
   */
  FigureData add(Object... fields) {
    if (fields.length != blocks.get(0).length) {
      throw new IllegalArgumentException("Not one field for each of " + List.of(blocks.get(0)));
    }
    blocks.add(fields);
    return this;
  }

  /**
   * The blocks of rows, from the header on. A shared field is given as CSV, and an array as its
   * number among the page's, where an axis of time stands only once.
   */
  List<List<Object>> json(Map<String, Integer> arrays) {
    return blocks.stream()
        .map(fields -> Stream.of(fields).map(field -> json(field, arrays)).toList())
        .toList();
  }

  private static Object json(Object field, Map<String, Integer> arrays) {
    if (field instanceof double[] values) {
      StringJoiner joined = new StringJoiner(",");
      for (double value : values) {
        joined.add(number(value));
      }
      return arrays.computeIfAbsent(joined.toString(), unknown -> arrays.size());
    }
    return field instanceof Number value ? number(value.doubleValue()) : text((String) field);
  }

  private static String text(String text) {
    String safe = FieldText.isFormula(text) ? "'" + text : text;
    return safe.matches("[^,;\"\\p{Cc}]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  /** Six significant digits, but at least three decimals, since places may lie far from 0. */
  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
    if (value == (long) value) {
      return Long.toString((long) value);
    }
    int decimals = Math.max(3, DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
