package medusa.tracks;

import gnu.trove.map.hash.TIntIntHashMap;
import gnu.trove.map.hash.TIntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A sample of a movie in which neighbors stay together: some whole frames, or round patches of
 * large ones. It does not depend on the order of the spots.
 */
final class SpotPatches {
  static final int MOST_SPOTS = 600;
  private static final int FEWEST_SPOTS = 20;
  private static final int MOST_PER_FRAME = 3;

  /** A frame with less than this share of the fullest one's spots is passed over. */
  private static final double FULL = 0.25;

  private SpotPatches() {}

  /** Up to so many of some things, spread evenly. */
  static <T> List<T> spread(List<T> all, int most) {
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((2L * i + 1) * all.size() / (2 * count))))
        .toList();
  }

  /** The spots of up to so many frames that are well filled. */
  static List<List<Spot>> frames(List<Spot> movie, int most) {
    TIntIntHashMap counts = new TIntIntHashMap();
    movie.forEach(spot -> counts.adjustOrPutValue(spot.frame(), 1, 1));
    double least = Math.max(FEWEST_SPOTS, FULL * Arrays.stream(counts.values()).max().orElse(0));
    List<Integer> numbers =
        spread(
            Arrays.stream(counts.keys())
                .filter(f -> counts.get(f) >= least)
                .sorted()
                .boxed()
                .toList(),
            most);
    TIntObjectHashMap<List<Spot>> chosen = new TIntObjectHashMap<>();
    numbers.forEach(number -> chosen.put(number, new ArrayList<>()));
    for (Spot spot : movie) {
      List<Spot> frame = chosen.get(spot.frame());
      if (frame != null) {
        frame.add(spot);
      }
    }
    return numbers.stream().map(chosen::get).toList();
  }

  /** Up to so many patches of one frame, each in order and with no place twice. */
  static List<List<Spot>> of(List<Spot> frame, int most) {
    int count =
        Math.max(1, Math.min(Math.min(most, MOST_PER_FRAME), frame.size() / MOST_SPOTS / 4));
    return IntStream.range(0, count)
        .mapToObj(patch -> frame.size() <= MOST_SPOTS ? frame : around(anchor(frame, patch), frame))
        .map(SpotPatches::distinctPlaces)
        .filter(patch -> patch.size() >= FEWEST_SPOTS)
        .toList();
  }

  private static List<Spot> distinctPlaces(List<Spot> patch) {
    List<Spot> sorted = new ArrayList<>(patch);
    sorted.sort(Spot.ORDER);
    List<Spot> distinct = new ArrayList<>();
    for (Spot spot : sorted) {
      Spot bare = spot.withType("");
      if (distinct.isEmpty() || Spot.ORDER.compare(distinct.get(distinct.size() - 1), bare) != 0) {
        distinct.add(bare);
      }
    }
    return distinct;
  }

  /** A spot that is drawn by its coordinates, and not by its place in the list. */
  private static Spot anchor(List<Spot> frame, int patch) {
    Spot drawn = null;
    long least = Long.MAX_VALUE;
    for (Spot spot : frame) {
      long lot = patch;
      for (double coordinate : spot.place()) {
        lot = new SplittableRandom(lot ^ Double.doubleToLongBits(coordinate)).nextLong();
      }
      if (lot <= least) {
        least = lot;
        drawn = spot;
      }
    }
    return drawn;
  }

  private static List<Spot> around(Spot anchor, List<Spot> frame) {
    Comparator<Spot> nearerFirst =
        Comparator.comparingDouble(anchor::squaredDistance).thenComparing(Spot.ORDER);
    Queue<Spot> nearest = new PriorityQueue<>(nearerFirst.reversed());
    for (Spot spot : frame) {
      if (nearest.size() < MOST_SPOTS || nearerFirst.compare(spot, nearest.peek()) < 0) {
        nearest.add(spot);
      }
      if (nearest.size() > MOST_SPOTS) {
        nearest.remove();
      }
    }
    return List.copyOf(nearest);
  }
}
