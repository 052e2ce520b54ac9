package medusa.io.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/**
 * The columns that end a table of tracks, where there is something to say: markers, time and unit.
 */
@Internal
public final class FurtherColumns {
  private static final String PREFIX = "marker_";
  private static final Pattern MEAN = Pattern.compile("mean_\\d+");

  private final Tracks tracks;
  private final List<String> markers;
  private final UnitColumns units;
  private Track current;
  private double[][] levels;

  public FurtherColumns(Tracks tracks) {
    this.tracks = tracks;
    markers = tracks.markers();
    units = UnitColumns.of(tracks);
  }

  /** The column of a marker. Its prefix keeps one called Area or Time from being read as that. */
  public static String columnOf(String marker) {
    return MEAN.matcher(marker).matches() ? marker : PREFIX + marker;
  }

  /** The marker in a column that is named as by {@link #columnOf}. */
  public static Optional<String> markerIn(String column) {
    if (column.startsWith(PREFIX) && column.length() > PREFIX.length()) {
      return Optional.of(column.substring(PREFIX.length()));
    }
    return Optional.of(column).filter(MEAN.asMatchPredicate());
  }

  public List<String> names() {
    return Stream.concat(
            tracks.markers().stream().map(FurtherColumns::columnOf), units.names().stream())
        .toList();
  }

  /** Hands on the fields of a track's spot. A level that is not known is NaN. */
  public void write(Track track, int index, DoubleConsumer number, Consumer<String> text) {
    if (track != current) {
      current = track;
      levels = new double[markers.size()][];
      for (int marker = 0; marker < levels.length; marker++) {
        levels[marker] = tracks.levels(track, markers.get(marker));
      }
    }
    for (double[] own : levels) {
      number.accept(own[index]);
    }
    units.write(track.spots().get(index).frame(), number, text);
  }
}
