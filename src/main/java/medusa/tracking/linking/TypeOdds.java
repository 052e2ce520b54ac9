package medusa.tracking.linking;

import java.util.HashMap;
import java.util.Map;

/**
 * What two spots' types say about a link between them, as learned from a set of links. Types that
 * flicker at random come to say nothing, and no change of type is ever ruled out.
 */
final class TypeOdds {
  private final Map<String, Integer> counts = new HashMap<>();
  private int typed;

  /** How often a type is drawn afresh along a link, and from a mother to a daughter. */
  private final double[] redrawn = new double[2];

  TypeOdds(SpotFrames frames, Links links) {
    double[] pairs = new double[2];
    double[] changes = new double[2];
    for (int f = 0; f < frames.count(); f++) {
      for (int i = 0; i < frames.get(f).size(); i++) {
        int id = frames.firstId(f) + i;
        String type = frames.get(f).spot(i).type();
        if (type.isEmpty()) {
          continue;
        }
        counts.merge(type, 1, Integer::sum);
        typed++;
        String before = links.before(id) == Links.NONE ? "" : frames.spot(links.before(id)).type();
        if (!before.isEmpty()) {
          int kind = links.isDaughter(id) ? 1 : 0;
          pairs[kind]++;
          changes[kind] += before.equals(type) ? 0 : 1;
        }
      }
    }
    long alike = counts.values().stream().mapToLong(count -> (long) count * count).sum();
    double byChance = 1 - (double) alike / Math.max(1, (long) typed * typed);
    for (int kind = 0; kind < 2; kind++) {
      redrawn[kind] =
          Math.max(0.01, Math.min(1, (changes[kind] + 1) / (byChance * pairs[kind] + 3)));
    }
  }

  /** The factor by which the types make a link more likely. */
  double of(String before, String after, boolean division) {
    if (counts.size() < 2 || before.isEmpty() || after.isEmpty()) {
      return 1;
    }
    double fresh = redrawn[division ? 1 : 0];
    return before.equals(after) ? fresh + (1 - fresh) * typed / counts.get(after) : fresh;
  }
}
