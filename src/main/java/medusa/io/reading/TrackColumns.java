package medusa.io.reading;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** The header of the table of tracks that Medusa writes. */
@Internal
public final class TrackColumns {
  /** A column in the results of weighted balls. It is no size of the input. */
  public static final String MODEL_RADIUS = "model_radius";

  private static final List<String> PLAIN =
      List.of("track", "frame", "x", "y", "z", "type", "parent");

  private static final List<String> CENTERS =
      List.of("frame", "x", "y", "z", "radius", "type", "border");

  private TrackColumns() {}

  /** With a last column for the radii, if there are any. Its name says whether they are spots'. */
  public static List<String> of(Tracks tracks) {
    return tracks.hasRadii() ? withSizes(tracks.hasRadiiOfSpots()) : PLAIN;
  }

  public static boolean isHeaderWithSizes(List<String> header) {
    String own =
        String.join(",", PLAIN) + ",(spot_)?radius(," + MODEL_RADIUS + ")?" + UnitColumns.FURTHER;
    return String.join(",", header).matches(own);
  }

  /** Whether a header begins as that of Medusa's tracks or centers. */
  public static boolean beginsAsOwn(List<String> header) {
    return Stream.of(PLAIN, CENTERS).anyMatch(own -> Collections.indexOfSubList(header, own) == 0);
  }

  private static List<String> withSizes(boolean ofSpots) {
    return Stream.concat(PLAIN.stream(), Stream.of(ofSpots ? "spot_radius" : "radius")).toList();
  }
}
