package medusa.io.reading;

import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** The ways in which files spell units. */
@Internal
public final class Units {
  private static final String GRID = "pxl?|pix|pixels?|vox|voxels?|slices?|planes?|frames?";

  private static final String TIME =
      "m?s|m?secs?|(?:milli)?seconds?|mins?|minutes?|h|hrs?|hours?|hpf|days?";

  /** A regular expression for any unit. A header in capitals has a Greek Mu for the micro sign. */
  public static final String ANY = "[uµμΜnmc]m|microns?|micromet(?:er|re)s?|" + TIME + "|" + GRID;

  private Units() {}

  /** Whether the unit counts pixels, slices or frames, and so is no calibration. */
  public static boolean isGrid(String unit) {
    return unit.matches("(?i)" + GRID);
  }

  public static boolean isTime(String unit) {
    return !MovieTime.unitOf(unit).isEmpty();
  }

  public static boolean isUnit(String text) {
    return text.matches("(?i)" + ANY);
  }

  /** One spelling for each unit of length, and the empty string for none. */
  public static String lengthUnit(String unit) {
    if (unit.matches("(?i)[uµμΜ]m|microns?|micromet(er|re)s?")) {
      return "µm";
    }
    return isGrid(unit) ? "" : unit.strip();
  }
}
