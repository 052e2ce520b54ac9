package medusa;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/**
 * Seeded radii of up to 7.5 for the cells of {@link Movies}, so that many are hidden, nested or
 * alike.
 */
public enum Sizes {
  /** Each spot has any. */
  CHANGING,
  /** Each spot has a multiple of 2.5, which makes ties on the movies' grids. */
  HOPPING,
  /** The same, but each track keeps its own. */
  CONSTANT,
  /** All are equal, and grow alike. */
  ALIKE;

  public Tracks give(Tracks tracks, Random random) {
    Map<String, double[]> radii = new HashMap<>();
    for (Track track : tracks.list()) {
      double own = 2.5 * (1 + random.nextInt(3));
      radii.put(
          track.name(),
          track.spots().stream()
              .mapToDouble(
                  spot ->
                      switch (this) {
                        case CHANGING -> 7.5 * random.nextDouble();
                        case HOPPING -> spot == track.first() ? own : 2.5 * random.nextInt(4);
                        case CONSTANT -> own;
                        case ALIKE -> 2.5 * (1 + Math.floorMod(spot.frame(), 3));
                      })
              .toArray());
    }
    return tracks.withRadii(radii);
  }
}
