package medusa.io.reading;

import static medusa.io.reading.ReadLog.quote;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.function.Supplier;
import medusa.tracks.SpotRadii;
import medusa.work.Internal;

/** The radii in a file's rows. A bad one is only noted, since most commands can do without. */
@Internal
public final class RadiusColumn {
  private final TDoubleArrayList values = new TDoubleArrayList();
  private final ReadLog log;
  private String flaw = "";
  private int firstFlawed;

  public RadiusColumn(ReadLog log) {
    this.log = log;
  }

  /** Adds the next row's radius, or NaN. The field's text is asked for only if it is no radius. */
  public void add(double radius, int line, Supplier<String> field) {
    if (flaw.isEmpty() && !SpotRadii.isRadius(radius)) {
      String text = field.get();
      String fault = text.isEmpty() ? "is missing" : quote(text) + " is no number from 0 to 1e50";
      flaw = log.errorAt(line, "the radius or diameter %s.", fault).getMessage();
      firstFlawed = values.size();
    }
    values.add(radius);
  }

  /** NaN past the last row. */
  public double at(int row) {
    return row < values.size() ? values.getQuick(row) : Double.NaN;
  }

  /** Whether no row holds a number. */
  public boolean isBlank() {
    return values.forEach(Double::isNaN);
  }

  /** The error message for the first bad radius among so many rows, or the empty string. */
  public String flaw(int rows) {
    return firstFlawed < rows ? flaw : "";
  }
}
