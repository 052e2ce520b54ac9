package medusa.io.lineage;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.reading.RowCondition;
import medusa.io.text.Decimals;
import medusa.io.text.FieldText;
import medusa.tracks.NameOrder;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * Tries a condition of {@code --where} on the rows of one input, and tells if it cannot be meant.
 */
@Internal
public final class RowTest {
  /** How many of a column's values are kept for a message. */
  private static final int MOST_KEPT = 1000;

  private final RowCondition condition;
  private final List<String> values;
  private final double[] numbers;
  private final BitSet found = new BitSet();
  private final Set<String> seen = new TreeSet<>(NameOrder.INSTANCE);
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private boolean met;

  public RowTest(RowCondition condition) {
    this.condition = condition;
    values = condition.values();
    numbers = values.stream().mapToDouble(Decimals::parse).toArray();
  }

  /** Whether a row with this field is wanted. The number is the field's, or NaN. */
  public boolean passes(String field, double number) {
    if (!Double.isNaN(number)) {
      least = Math.min(least, number);
      most = Math.max(most, number);
    }
    List<String> labels =
        field.contains(";")
            ? Stream.of(field.split(";")).map(String::strip).toList()
            : List.of(field);
    if (seen.size() < MOST_KEPT) {
      seen.addAll(labels);
    }
    boolean passes =
        switch (condition.operator()) {
          case "<" -> number < numbers[0];
          case "<=" -> number <= numbers[0];
          case ">" -> number > numbers[0];
          case ">=" -> number >= numbers[0];
          case "=" -> holds(field, labels, number);
          default -> !holds(field, labels, number);
        };
    met |= passes;
    return passes;
  }

  private boolean holds(String field, List<String> labels, double number) {
    if (field.equals(condition.value())) {
      found.set(0, values.size());
      return true;
    }
    boolean holds = false;
    for (int i = 0; i < numbers.length; i++) {
      String value = values.get(i);
      if (value.isEmpty()
          ? FieldText.read(field).isEmpty()
          : number == numbers[i] || labels.contains(value) || FieldText.read(field).equals(value)) {
        found.set(i);
        holds = true;
      }
    }
    return holds;
  }

  /** Once all rows are tried: refuses a condition that none meets, and warns of unknown values. */
  public void report(ReadLog log) {
    seen.remove("");
    String name = ReadLog.quote(condition.column());
    String holding =
        least <= most && (condition.compares() || seen.size() > ReadLog.MOST_SHOWN)
            ? "numbers from %s to %s".formatted(plain(least), plain(most))
            : seen.isEmpty() ? "nothing" : ReadLog.quote(List.copyOf(seen));
    if (!met) {
      throw log.error(
          "no spot meets the condition %s of --where, since %s holds %s. Correct it.",
          ReadLog.quote(condition.toString()), name, holding);
    }
    List<String> absent =
        IntStream.range(0, values.size()).filter(i -> !found.get(i)).mapToObj(values::get).toList();
    if (!condition.compares() && !absent.isEmpty()) {
      log.warn(
          "--where names %s, which no spot has. %s holds %s.",
          ReadLog.quote(absent), name, holding);
    }
  }

  private static String plain(double number) {
    return Double.isFinite(number) ? Words.exact(number) : Double.toString(number);
  }
}
