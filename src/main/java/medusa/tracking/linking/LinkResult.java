package medusa.tracking.linking;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/**
 * Tracks with an account of how they were linked.
 *
 * @param settings the parameters used, by the names of their options, in a fixed order
 * @param understood plain sentences on the movement and the counts
 * @param warnings plain sentences on what is doubtful
 */
@Internal
public record LinkResult(
    Tracks tracks, Map<String, String> settings, List<String> understood, List<String> warnings) {
  public LinkResult {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    understood = List.copyOf(understood);
    warnings = List.copyOf(warnings);
  }

  /**
   * The same result, whose spots have the radii of the centers that were linked. They are matched
   * by place, since linking may give a spot another type.
   */
  public LinkResult withRadii(List<Spot> centers, double[] radii, boolean ofSpots) {
    Map<Spot, Queue<Double>> byPlace = new HashMap<>(2 * radii.length);
    for (int i = 0; i < radii.length; i++) {
      // Centers at one place hand on their radii by size, so that their order does not matter.
      byPlace.computeIfAbsent(place(centers.get(i)), any -> new PriorityQueue<>(1)).add(radii[i]);
    }
    Tracks sized = tracks.withRadii(spot -> byPlace.get(place(spot)).remove(), ofSpots);
    return new LinkResult(sized, settings, understood, warnings);
  }

  private static Spot place(Spot spot) {
    return new Spot(spot.frame(), spot.x(), spot.y(), spot.z(), "");
  }
}
