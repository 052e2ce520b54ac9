package medusa.tracking.detection;

import gnu.trove.map.hash.TLongObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds the items within a fixed distance of a place. */
final class NearbyItems<T> {
  private final double reach;
  private final Function<T, double[]> placeOf;
  private final TLongObjectHashMap<List<T>> cells = new TLongObjectHashMap<>();

  NearbyItems(double reach, Function<T, double[]> placeOf) {
    this.reach = reach;
    this.placeOf = placeOf;
  }

  void add(T item) {
    double[] place = placeOf.apply(item);
    long key = key(cell(place[0]), cell(place[1]), cell(place[2]));
    cells.putIfAbsent(key, new ArrayList<>());
    cells.get(key).add(item);
  }

  List<T> around(double[] place) {
    List<T> found = new ArrayList<>();
    for (long z = cell(place[2] - reach); z <= cell(place[2] + reach); z++) {
      for (long y = cell(place[1] - reach); y <= cell(place[1] + reach); y++) {
        for (long x = cell(place[0] - reach); x <= cell(place[0] + reach); x++) {
          List<T> cell = cells.get(key(x, y, z));
          for (int i = 0; cell != null && i < cell.size(); i++) {
            if (distance(place, placeOf.apply(cell.get(i))) < reach) {
              found.add(cell.get(i));
            }
          }
        }
      }
    }
    return found;
  }

  private long cell(double coordinate) {
    return (long) Math.floor(coordinate / Math.max(1, 2 * reach));
  }

  private static long key(long x, long y, long z) {
    return scatter(((z << 21) + y << 21) + x);
  }

  /** One to one. Trove's hash of a long only folds its halves together. */
  static long scatter(long key) {
    return key * 0x9E3779B97F4A7C15L;
  }

  static double distance(double[] a, double[] b) {
    double x = a[0] - b[0];
    double y = a[1] - b[1];
    double z = a[2] - b[2];
    return Math.sqrt(x * x + y * y + z * z);
  }
}
