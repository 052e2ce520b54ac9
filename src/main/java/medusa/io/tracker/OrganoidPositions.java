package medusa.io.tracker;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The spots of an OrganoidTracker file. It gives them no ids, and names one by its time point and
 * its place, to within a hundredth of a pixel.
 */
final class OrganoidPositions {
  private static final double TOLERANCE = 0.01;

  /** In pixels and slices. */
  record Place(int frame, double x, double y, double z) {}

  private final LineageBuilder spots;
  private final NavigableMap<Place, Integer> known =
      new TreeMap<>(
          Comparator.comparingInt(Place::frame)
              .thenComparingDouble(Place::x)
              .thenComparingDouble(Place::y)
              .thenComparingDouble(Place::z));

  OrganoidPositions(LineageBuilder spots) {
    this.spots = spots;
  }

  /** The index of the spot at this place, which is added if it is new. */
  int at(int frame, double[] xyz) {
    Place place = new Place(frame, xyz[0], xyz[1], xyz[2]);
    Integer same = known.get(place);
    if (same != null) {
      return same;
    }
    double low = place.y - TOLERANCE;
    // Each x within reach is searched on its own, since spots on a grid share theirs with many.
    Place next =
        known.ceilingKey(new Place(frame, place.x - TOLERANCE, Double.NEGATIVE_INFINITY, 0));
    while (next != null && next.frame == frame && next.x <= place.x + TOLERANCE) {
      Place end = new Place(frame, next.x, place.y + TOLERANCE, Double.POSITIVE_INFINITY);
      for (var near :
          known.subMap(new Place(frame, next.x, low, Double.NEGATIVE_INFINITY), end).entrySet()) {
        if (Math.abs(near.getKey().z - place.z) <= TOLERANCE) {
          return near.getValue();
        }
      }
      next = known.higherKey(new Place(frame, next.x, Double.POSITIVE_INFINITY, 0));
    }
    int spot = spots.add(spots.size(), frame, place.x, place.y, place.z);
    known.put(place, spot);
    return spot;
  }

  /** Numbers the spots by time and place, so that the order in the file changes no track's name. */
  void number() {
    int number = 0;
    for (int spot : known.values()) {
      spots.setName(spot, Integer.toString(number++));
    }
  }
}
