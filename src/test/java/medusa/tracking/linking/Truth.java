package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/**
 * A movie whose links are known.
 *
 * @param before the predecessor of each spot that has one
 */
record Truth(List<Spot> spots, Map<Spot, Spot> before) {
  /**
   * Shares of the true links that were found, and of the found links that are true. A link to a
   * daughter counts as one only if her mother has two successors.
   */
  record Score(
      double recall,
      double precision,
      double daughterRecall,
      double daughterPrecision,
      int divisions) {
    /** With {@code -Dfigures=true}, prints this for {@code docs/linking.md}. */
    Score shown(String name) {
      if (Boolean.getBoolean("figures")) {
        System.out.println("figure: " + name + " " + this);
      }
      return this;
    }

    void assertLinks(double share) {
      assertTrue(recall >= share && precision >= share, toString());
    }

    void assertDaughters(double share) {
      assertTrue(daughterRecall >= share && daughterPrecision >= share, toString());
    }
  }

  /** The tracks without their types. */
  static Truth of(Tracks tracks) {
    List<Spot> spots = new ArrayList<>();
    Map<Spot, Spot> before = new HashMap<>();
    for (Track track : tracks.list()) {
      Spot last = tracks.motherOf(track).map(mother -> bare(mother.last())).orElse(null);
      for (Spot typed : track.spots()) {
        Spot spot = bare(typed);
        spots.add(spot);
        if (last != null) {
          before.put(spot, last);
        }
        last = spot;
      }
    }
    return new Truth(spots, before);
  }

  private static Spot bare(Spot spot) {
    return new Spot(spot.frame(), spot.x(), spot.y(), spot.z(), "");
  }

  /** Keeps some spots, each linked to its nearest ancestor among them. */
  Truth keep(Predicate<Spot> test) {
    List<Spot> kept = spots.stream().filter(test).toList();
    Set<Spot> present = new HashSet<>(kept);
    Map<Spot, Spot> links = new HashMap<>();
    for (Spot spot : kept) {
      Spot ancestor = before.get(spot);
      while (ancestor != null && !present.contains(ancestor)) {
        ancestor = before.get(ancestor);
      }
      if (ancestor != null) {
        links.put(spot, ancestor);
      }
    }
    return new Truth(kept, links);
  }

  Truth map(UnaryOperator<Spot> change) {
    Map<Spot, Spot> links = new HashMap<>();
    before.forEach((spot, earlier) -> links.put(change.apply(spot), change.apply(earlier)));
    return new Truth(spots.stream().map(change).toList(), links);
  }

  /** Misses a share of the spots, and adds a share of false ones between those of each frame. */
  Truth spoiled(double missed, double invented, long seed) {
    Random random = new Random(seed);
    Truth kept = keep(spot -> random.nextDouble() >= missed);
    Map<Integer, List<Spot>> frames = new HashMap<>();
    spots.forEach(s -> frames.computeIfAbsent(s.frame(), f -> new ArrayList<>()).add(s));
    List<Spot> all = new ArrayList<>(kept.spots());
    for (Spot a : spots) {
      if (random.nextDouble() < invented) {
        List<Spot> frame = frames.get(a.frame());
        Spot b = frame.get(random.nextInt(frame.size()));
        double t = 0.1 + 0.3 * random.nextDouble();
        all.add(
            new Spot(
                a.frame(),
                a.x() + t * (b.x() - a.x()),
                a.y() + t * (b.y() - a.y()),
                a.z() + t * (b.z() - a.z()),
                ""));
      }
    }
    return new Truth(all, kept.before());
  }

  LinkResult link(LinkOptions options) {
    return Linker.link(spots, "", options, 2, Progress.NONE);
  }

  /** Links the spots with the default options, and scores that. */
  Score score() {
    return score(link(LinkOptions.DEFAULTS).tracks());
  }

  Score score(Tracks tracks) {
    Map<Spot, Spot> found = of(tracks).before();
    Map<Spot, Spot> trueDaughters = daughters(before);
    Map<Spot, Spot> foundDaughters = daughters(found);
    double right = shared(before, found);
    double rightDaughters = shared(trueDaughters, foundDaughters);
    return new Score(
        right / before.size(),
        right / found.size(),
        rightDaughters / trueDaughters.size(),
        rightDaughters / foundDaughters.size(),
        (int) tracks.list().stream().filter(track -> !track.parent().isEmpty()).count() / 2);
  }

  private static long shared(Map<Spot, Spot> a, Map<Spot, Spot> b) {
    return a.entrySet().stream().filter(b.entrySet()::contains).count();
  }

  private static Map<Spot, Spot> daughters(Map<Spot, Spot> links) {
    Map<Spot, Integer> successors = new HashMap<>();
    links.values().forEach(spot -> successors.merge(spot, 1, Integer::sum));
    Map<Spot, Spot> daughters = new HashMap<>(links);
    daughters.values().removeIf(mother -> successors.get(mother) < 2);
    return daughters;
  }
}
