package medusa.io.reading;

import java.util.List;
import java.util.stream.Stream;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** The header of the table of tracks that Medusa writes. */
@Internal
public final class TrackColumns {
  /** The last column in the results of weighted balls. It is no size of the input. */
  public static final String MODEL_RADIUS = "model_radius";

  private static final List<String> PLAIN =
      List.of("track", "frame", "x", "y", "z", "type", "parent");

  private TrackColumns() {}

  /** With a last column for the radii, if there are any. Its name says whether they are spots'. */
  public static List<String> of(Tracks tracks) {
    return tracks.hasRadii() ? withSizes(tracks.hasRadiiOfSpots()) : PLAIN;
  }

  public static boolean isHeaderWithSizes(List<String> header) {
    List<String> own = header.stream().filter(name -> !name.equals(MODEL_RADIUS)).toList();
    return own.equals(withSizes(false)) || own.equals(withSizes(true));
  }

  private static List<String> withSizes(boolean ofSpots) {
    return Stream.concat(PLAIN.stream(), Stream.of(ofSpots ? "spot_radius" : "radius")).toList();
  }
}
