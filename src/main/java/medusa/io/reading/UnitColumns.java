package medusa.io.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import medusa.tracks.MovieTime;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** The last columns of a table of spots that Medusa writes: the time and the unit of length. */
@Internal
public final class UnitColumns {
  /** A regular expression for the end of a header: any markers, and then these columns. */
  public static final String FURTHER =
      "(?:,mean_\\d+|,marker_[^,\n"
          + "]*|,\"marker_(?:[^\"]|\"\")*+\")*+(?:,time_(?:ms|s|min|h|days))?(?:,unit)?";

  private final MovieTime time;
  private final String unit;

  // In decimals, three times 0.1 is 0.3.
  private final BigDecimal interval;
  private final BigDecimal origin;

  /** Each has a column only if it is known. */
  public UnitColumns(MovieTime time, String unit) {
    this.time = time;
    this.unit = unit;
    interval = BigDecimal.valueOf(time.interval());
    origin = BigDecimal.valueOf(time.origin());
  }

  public static UnitColumns of(Tracks tracks) {
    return new UnitColumns(tracks.time(), tracks.unit());
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    if (time.isKnown()) {
      names.add("time_" + (time.unit().equals("d") ? "days" : time.unit()));
    }
    if (!unit.isEmpty()) {
      names.add("unit");
    }
    return names;
  }

  /** Hands on the fields of a spot in this frame. */
  public void write(int frame, DoubleConsumer number, Consumer<String> text) {
    if (time.isKnown()) {
      number.accept(interval.multiply(BigDecimal.valueOf(frame)).add(origin).doubleValue());
    }
    if (!unit.isEmpty()) {
      text.accept(unit);
    }
  }
}
