package medusa.analysis.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/**
 * Tells from their names whether conditions plainly have an order. A number in a name is not
 * enough, since "clone 1" and "clone 2" have none: it must stand alone, or with a unit or a word of
 * time.
 */
@Internal
public final class ConditionNames {
  private static final String NUMBER = "\\d+(?:[.,]\\d+)?|\\.\\d+";

  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?<before>.*?)(?<number>(?:^[-−])?(?:%s)(?:[eE][-+]?\\d{1,2})?)[ _-]?(?<unit>[\\p{L}%%°/]*)(?<after>\\D*)"
              .formatted(NUMBER));

  private static final Pattern RANGE =
      Pattern.compile(
          "(?<sign>[<>≤≥]=?)? ?(?<from>%1$s)(?: ?(?:[-–_]|to) ?(?<to>%1$s)|(?<plus>\\+))?[ _-]?(?<unit>[\\p{L}%%°/]*)"
              .formatted(NUMBER));

  /** What stands before the number of a stage, a time or a dose. */
  private static final Pattern LEADING =
      Pattern.compile(
          "(?i)(?:.*["
              + " _-])?(E|HH|TS|CS|st|stage|day|div|week|month|hour|time|timepoint|age|passage|dose)["
              + " ._-]?");

  private static final Pattern MOLAR = Pattern.compile("([pnuµμm]?)M|([pnuµμm]?)g/m[lL]");
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)%|°?C|k?Pa|Gy|mOsm|[uµμmn]m|cells?|somites?|ss|dpf|dpc|[hd]p[ai]|weeks?");

  private static final Pattern DATE_OR_CODE = Pattern.compile("(19|20)\\d{6}|0\\d{3,}");
  private static final Pattern MISSING = Pattern.compile("(?i)none|na|n/a|nan|unknown|\\?");
  private static final Pattern UNTREATED =
      Pattern.compile("(?i)0|control|ctrl|untreated|vehicle|dmso|mock");

  private static final List<List<String>> LADDERS =
      List.of(
          List.of("early", "mid", "middle", "late"),
          List.of("none", "low", "mid", "medium", "intermediate", "high"));

  /**
   * A name with one number.
   *
   * @param kind all else of the name, which is the same along one scale
   * @param factor turns the number into the scale's base unit
   */
  private record Amount(String kind, double number, String unit, double factor) {
    double inBaseUnit() {
      return number * factor;
    }
  }

  private record Range(String name, double from, double to) {}

  private ConditionNames() {}

  /** {@link ConditionOrder#NONE} unless three or more are in order, and no other is left over. */
  public static ConditionOrder order(List<String> conditions) {
    List<String> known = conditions.stream().filter(MISSING.asMatchPredicate().negate()).toList();
    return byWords(conditions)
        .or(() -> byAmounts(known))
        .or(() -> byRanges(known))
        .filter(
            order ->
                order.positions().values().stream().distinct().count()
                    >= ConditionOrder.FEWEST_POSITIONS)
        .orElse(ConditionOrder.NONE);
  }

  private static Optional<ConditionOrder> byWords(List<String> names) {
    for (List<String> ladder : LADDERS) {
      if (names.stream().allMatch(name -> ladder.contains(lower(name)))) {
        Comparator<String> rising = Comparator.comparingInt(name -> ladder.indexOf(lower(name)));
        return Optional.of(ConditionOrder.steps(names.stream().sorted(rising).toList()));
      }
    }
    return Optional.empty();
  }

  private static Optional<ConditionOrder> byAmounts(List<String> names) {
    Map<String, Amount> amounts = new HashMap<>();
    names.forEach(name -> amount(name).ifPresent(amount -> amounts.put(name, amount)));
    // Among doses, 0 needs no unit.
    if (amounts.values().stream().anyMatch(amount -> MOLAR.matcher(amount.unit).matches())) {
      amounts.remove("0");
    }
    if (amounts.values().stream().map(Amount::kind).distinct().count() != 1
        || Stream.of("E1", "e1").anyMatch(amounts::containsKey)) { // These number embryos.
      return Optional.empty();
    }
    Amount finest =
        amounts.values().stream()
            .min(Comparator.comparingDouble(Amount::factor).thenComparing(Amount::unit))
            .orElseThrow();
    Map<String, Double> positions = new HashMap<>();
    amounts.forEach(
        (name, amount) ->
            positions.put(
                name,
                amount.factor == finest.factor
                    ? amount.number
                    : amount.inBaseUnit() / finest.factor));
    List<String> rest = names.stream().filter(name -> !amounts.containsKey(name)).toList();
    boolean zeroDose =
        rest.size() == 1
            && UNTREATED.matcher(rest.get(0)).matches()
            && MOLAR.matcher(finest.unit).matches();
    if (zeroDose) {
      positions.put(rest.get(0), 0.0);
    }
    return rest.isEmpty() || zeroDose
        ? Optional.of(new ConditionOrder(positions, false, finest.unit))
        : Optional.empty();
  }

  private static Optional<Amount> amount(String name) {
    Matcher parts = AMOUNT.matcher(name);
    if (!parts.matches() || DATE_OR_CODE.matcher(name).matches()) {
      return Optional.empty();
    }
    double number = parse(parts.group("number"));
    String before = parts.group("before");
    String unit = parts.group("unit");
    String around = lower(before + "#" + parts.group("after"));
    Matcher molar = MOLAR.matcher(unit);
    if (molar.matches()) {
      boolean byMass = molar.group(1) == null;
      String prefix = molar.group(byMass ? 2 : 1).replaceAll("[µμ]", "u");
      double factor = Math.pow(1000, List.of("p", "n", "u", "m", "").indexOf(prefix));
      return Optional.of(new Amount(around + (byMass ? "g" : "M"), number, unit, factor));
    }
    MovieTime time = MovieTime.of(1, unit);
    // 2D and 3D are no days.
    if (time.isKnown() && !unit.equals("D")) {
      return Optional.of(new Amount(around + "s", number, time.unit(), time.in("ms").interval()));
    }
    Matcher leading = LEADING.matcher(before);
    if (OTHER_UNIT.matcher(unit).matches()) {
      String one = unit.replaceFirst("(?i)(?<=cell|somite|week)s$", "");
      return Optional.of(new Amount(around + lower(one), number, one, 1));
    }
    if (leading.matches()) {
      String word = lower(leading.group(1)).replaceFirst("^(e|div)$", "day");
      String counted = word.matches("day|week|month|hour|passage|stage") ? word : "";
      return Optional.of(new Amount(around + lower(unit), number, counted, 1));
    }
    return around.equals("#") && unit.isEmpty()
        ? Optional.of(new Amount("", number, "", 1))
        : Optional.empty();
  }

  /** Classes such as "32-64" and "over 150", none of which reaches into another. */
  private static Optional<ConditionOrder> byRanges(List<String> names) {
    List<Range> ranges = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (String name : names) {
      Matcher parts = RANGE.matcher(name);
      if (!parts.matches() || DATE_OR_CODE.matcher(parts.group("from")).matches()) {
        return Optional.empty();
      }
      String sign = parts.group("sign") == null ? "" : parts.group("sign");
      double from = parse(parts.group("from"));
      double to = parts.group("to") == null ? from : parse(parts.group("to"));
      boolean above = sign.matches("[>≥]=?") || parts.group("plus") != null;
      ranges.add(
          new Range(
              name,
              sign.matches("[<≤]=?") ? Double.NEGATIVE_INFINITY : from,
              above ? Double.POSITIVE_INFINITY : to));
      units.add(lower(parts.group("unit")));
    }
    ranges.sort(Comparator.comparingDouble(Range::from).thenComparingDouble(Range::to));
    double reached = Double.NEGATIVE_INFINITY;
    for (Range range : ranges) {
      if (range.from < reached || range.to < range.from) {
        return Optional.empty();
      }
      reached = range.to;
    }
    boolean classes = ranges.stream().anyMatch(range -> range.from < range.to);
    return classes && units.stream().filter(unit -> !unit.isEmpty()).distinct().count() <= 1
        ? Optional.of(ConditionOrder.steps(ranges.stream().map(Range::name).toList()))
        : Optional.empty();
  }

  /** A comma before three digits marks thousands, unless the number begins with 0. */
  private static double parse(String number) {
    String comma = number.matches("[1-9]\\d{0,2},\\d{3}") ? "" : ".";
    return Double.parseDouble(number.replace(",", comma).replace('−', '-'));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
