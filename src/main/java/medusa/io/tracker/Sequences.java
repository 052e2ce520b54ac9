package medusa.io.tracker;

import static medusa.io.ReadLog.count;
import static medusa.io.ReadLog.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import medusa.io.ReadLog;

/**
 * Links the spots of formats that only list them track by track. TrackMate writes a whole lineage
 * as one such list, so that the daughters' spots share frames and must be told apart by distance.
 */
final class Sequences {
  static final int MOST_AT_ONCE = 500;

  private record Pair(int earlier, int later, double distance) {}

  private final Lineages spots;
  private final ReadLog log;
  private int branched;
  private String example;

  Sequences(Lineages spots, ReadLog log) {
    this.spots = spots;
    this.log = log;
  }

  /** Makes a track of the spots from this index to the last one added. */
  void close(int first, String name) {
    List<Integer> members =
        IntStream.range(first, spots.size())
            .boxed()
            .sorted(Comparator.comparingInt(spots::frame))
            .toList();
    members.forEach(spot -> spots.setName(spot, name));
    List<Integer> before = List.of();
    boolean branches = false;
    int end = 0;
    for (int start = 0; start < members.size(); start = end) {
      int frame = spots.frame(members.get(start));
      while (end < members.size() && spots.frame(members.get(end)) == frame) {
        end++;
      }
      if (end - start > MOST_AT_ONCE) {
        throw log.error(
            "track %s has more than the limit of %d spots in frame %d, and this format does not"
                + " say how they are linked. Save the tracks in one that does, such as TrackMate's"
                + " full XML.",
            quote(name), MOST_AT_ONCE, frame);
      }
      branches |= end - start > 1;
      List<Integer> now = members.subList(start, end);
      match(before, now);
      before = now;
    }
    if (branches && branched++ == 0) {
      example = name;
    }
  }

  /** Pairs the nearest first. A spot that is left over is a daughter of the one nearest to it. */
  private void match(List<Integer> before, List<Integer> now) {
    if (before.size() == 1) {
      now.forEach(spot -> spots.link(before.get(0), spot));
      return;
    }
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      for (int j = 0; j < now.size(); j++) {
        pairs.add(new Pair(i, j, spots.distance(before.get(i), now.get(j))));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    BitSet continued = new BitSet();
    BitSet reached = new BitSet();
    for (boolean dividing : new boolean[] {false, true}) {
      for (Pair pair : pairs) {
        if (!reached.get(pair.later) && (dividing || !continued.get(pair.earlier))) {
          spots.link(before.get(pair.earlier), now.get(pair.later));
          continued.set(pair.earlier);
          reached.set(pair.later);
        }
      }
    }
  }

  /** Warns of the tracks whose links were guessed. */
  void describe() {
    if (branched > 0) {
      log.warn(
          "Several spots share a frame in %s, such as %s, and this format does not say how they"
              + " are linked. They were read as divisions, with each spot linked to the nearest"
              + " before it.",
          count(branched, "track"), quote(example));
    }
  }
}
