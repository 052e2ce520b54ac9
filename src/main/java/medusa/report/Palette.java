package medusa.report;

import java.util.List;
import medusa.report.SeriesStyle.Marker;
import medusa.tracks.ColorVision;
import medusa.tracks.Spot;
import medusa.tracks.TypeHues;

/** The colors, inks, markers and dashes of a report. */
final class Palette {
  static final String INK = "#222222";
  static final String MUTED = "#5F5F5F";
  static final String GRID = "#E6E6E6";

  /** For all cells together. */
  static final SeriesStyle ALL = new SeriesStyle("#555555", "#333333", Marker.CIRCLE, "none");

  /** For chance, and for whatever is no type. */
  static final SeriesStyle NEUTRAL = new SeriesStyle("#999999", "#777777", Marker.SQUARE, "3 2");

  private static final List<String> COLORS = TypeHues.RGB.stream().map(TypeHues::hex).toList();
  private static final List<String> INKS =
      List.of("#D18F00", "#3A9BD5", "#009E73", "#A89E0C", "#C4679B", "#D55E00", "#0072B2");
  private static final List<String> DASHES = List.of("none", "6 2", "2 2", "7 2 2 2");

  private static final double PALEST_INK = 65;

  private Palette() {}

  /** The first 56 differ in color or marker, and the first 8 in their markers alone. */
  static SeriesStyle of(int index) {
    return new SeriesStyle(
        COLORS.get(index % COLORS.size()),
        INKS.get(index % COLORS.size()),
        Marker.values()[index % Marker.values().length],
        DASHES.get(round(index) % DASHES.size()));
  }

  /** For one of a movie's types, for "all", or for the empty type. */
  static SeriesStyle of(String type, List<String> types) {
    if (type.equals(Spot.ALL_TYPES)) {
      return ALL;
    }
    TypeHues hues = new TypeHues(types);
    if (hues.number(type) == TypeHues.NONE) {
      return NEUTRAL;
    }
    SeriesStyle style = of(hues.number(type));
    int rgb = hues.rgb(type);
    return new SeriesStyle(TypeHues.hex(rgb), ink(rgb), style.marker(), style.dashes());
  }

  /** A line in a pale color would not show on white. */
  private static String ink(int rgb) {
    if (TypeHues.RGB.contains(rgb)) {
      return INKS.get(TypeHues.RGB.indexOf(rgb));
    }
    double darkening = Math.max(0, 1 - PALEST_INK / ColorVision.lightness(rgb));
    return TypeHues.hex(ColorVision.blend(rgb, 0, darkening));
  }

  /** How often all colors have been used before this index. */
  private static int round(int index) {
    return index / COLORS.size();
  }
}
