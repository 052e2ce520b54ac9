package medusa.io.zarr;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.reading.Units;
import medusa.work.Internal;

/** The units of length as OME-Zarr and GEFF spell them. */
@Internal
public final class ZarrUnits {
  private record Length(String word, String symbol, double micrometers) {}

  private static final List<Length> LENGTHS =
      List.of(
          new Length("picometer", "pm", 1e-6),
          new Length("angstrom", "Å", 1e-4),
          new Length("nanometer", "nm", 1e-3),
          new Length("micrometer", "µm", 1),
          new Length("millimeter", "mm", 1e3),
          new Length("centimeter", "cm", 1e4),
          new Length("meter", "m", 1e6));

  private static final Map<String, String> TIMES =
      Map.of("ms", "millisecond", "s", "second", "min", "minute", "h", "hour", "d", "day");

  private ZarrUnits() {}

  private static Stream<Length> find(String unit) {
    String plain = Units.lengthUnit(unit).replaceFirst("met(re|er)s?$", "meter");
    return LENGTHS.stream().filter(each -> plain.equals(each.word) || plain.equals(each.symbol));
  }

  private static String symbol(String unit) {
    return find(unit).map(Length::symbol).findAny().orElse(Units.lengthUnit(unit));
  }

  /** The formats' word for one of Medusa's units of length or time, or else that unit. */
  public static String word(String unit) {
    return find(unit).map(Length::word).findAny().orElse(TIMES.getOrDefault(unit, unit));
  }

  /**
   * The one unit of these axes, or the empty string. Where they differ, it is µm, and each scale is
   * converted to it. An axis that states no unit has that of the others.
   */
  public static String unify(List<String> units, double[] scales, ReadLog log) {
    List<String> stated =
        units.stream().filter(unit -> !unit.isEmpty()).map(ZarrUnits::symbol).distinct().toList();
    if (stated.size() < 2) {
      return String.join("", stated);
    }
    for (int i = 0; i < units.size(); i++) {
      scales[i] *=
          find(units.get(i))
              .findAny()
              .orElseThrow(
                  () ->
                      log.error(
                          "its axes are in different units, %s. Save it with one unit for all.",
                          ReadLog.quote(units)))
              .micrometers;
    }
    return "µm";
  }
}
