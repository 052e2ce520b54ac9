package medusa.io.reading;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import medusa.tracks.SpotRadii;
import medusa.work.Internal;

/** The radii in a file's rows. A bad one is no error here, since most commands can do without. */
@Internal
public final class RadiusColumn {
  /** A column in which more than one value in so many is no size holds something else. */
  private static final int VALUES_PER_BAD = 4;

  private static final Pattern MISSING = Pattern.compile("(?i)[-+]?nan|#?n/?a|none|null");

  private final TDoubleArrayList values = new TDoubleArrayList();
  private final ReadLog log;
  private String flaw = "";
  private int firstFlawed;
  private int known;
  private int bad;
  private String firstBad;

  public RadiusColumn(ReadLog log) {
    this.log = log;
  }

  /** Adds the next row's size, or NaN. The field's text is asked for only if it is no size. */
  public void add(SizeKind kind, double size, int line, Supplier<String> field) {
    double radius = kind.radius(size);
    if (SpotRadii.isRadius(radius)) {
      known++;
      values.add(radius);
      return;
    }
    String text = field.get();
    if (flaw.isEmpty()) {
      String fault = text.isEmpty() ? "is missing" : quote(text) + " is no number from 0 to 1e50";
      String what = kind.isLength() ? "radius or diameter" : kind.word();
      flaw = log.errorAt(line, "the %s %s.", what, fault).getMessage();
      firstFlawed = values.size();
    }
    if (!text.isEmpty() && !MISSING.matcher(text).matches() && bad++ == 0) {
      firstBad = quote(text) + " on " + log.place(line);
    }
    values.add(Double.NaN);
  }

  /** NaN where it is not known, and past the last row. */
  public double at(int row) {
    return row < values.size() ? values.getQuick(row) : Double.NaN;
  }

  /**
   * Whether the column holds sizes. It warns of the values that are none.
   *
   * @param title the column's name, as the user is to see it
   * @param pointSets whether a bad value is left to the command, which refuses it if it needs it
   */
  public boolean holdsSizes(String title, boolean pointSets, ReadLog account) {
    if (bad == 0 || pointSets && known > 0) {
      return known > 0;
    }
    if (bad * (long) VALUES_PER_BAD > known + bad) {
      account.warn(
          "The column %s was left out, since it holds %s that no size can have, such as %s.",
          title, count(bad, "value"), firstBad);
      return false;
    }
    account.warn(
        "The column %s holds %s that no size can have, such as %s. The size counts as unknown"
            + " there.",
        title, count(bad, "value"), firstBad);
    return true;
  }

  /** The error message for the first bad radius among so many rows, or the empty string. */
  public String flaw(int rows) {
    return firstFlawed < rows ? flaw : "";
  }
}
