package medusa.analysis.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.analysis.features.WideVoids.Sighting;
import medusa.spacetime.Medusa;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Finds a movie's lumens: the wide voids of some frames, joined from frame to frame. They do not
 * rest on bars, since a brief leak breaks a bar in two.
 */
final class Lumens {
  /** The frames are evenly spaced, and hold about this many cells in all. */
  private static final int CHECKED_CELLS = 30_000;

  private static final int FEWEST_FRAMES = 3;
  private static final int MOST_FRAMES = 12;

  /** So many more are checked, in which long bars have their largest shapes. */
  private static final int MOST_BARS = 3;

  /** A void of this {@link Sighting#width} is no passing gap, even in a single frame. */
  private static final double SURE_WIDTH = 1.5;

  /**
   * One lumen.
   *
   * @param sightings in the order of time
   * @param checked how many frames were checked from the first of them to the last
   */
  record Lumen(List<Sighting> sightings, long checked) {
    Sighting first() {
      return sightings.get(0);
    }

    Sighting last() {
      return sightings.get(sightings.size() - 1);
    }

    Sighting widest() {
      return sightings.stream().max(Comparator.comparingDouble(Sighting::clearance)).orElseThrow();
    }
  }

  private final Medusa medusa;
  private final Tracks tracks;
  private final Map<String, Track> byName = new HashMap<>();
  private final List<List<Sighting>> chains = new ArrayList<>();

  private Lumens(Medusa medusa, Tracks tracks) {
    this.medusa = medusa;
    this.tracks = tracks;
    tracks.list().forEach(track -> byName.put(track.name(), track));
  }

  /** From the widest down. Takes the long bars of the voids of all cells. */
  static List<Lumen> of(
      Medusa medusa, Tracks tracks, List<Feature> cavities, int threads, Progress progress) {
    int[] frames = checkedFrames(medusa, tracks.spotCount(), cavities);
    Lumens lumens = new Lumens(medusa, tracks);
    Workers.map(
            frames.length,
            threads,
            progress,
            (i, own) ->
                hasVoids(medusa, frames[i])
                    ? new WideVoids(medusa, frames[i]).find()
                    : List.<Sighting>of())
        .forEach(lumens::add);
    return lumens.chains.stream()
        .map(
            chain ->
                new Lumen(
                    chain,
                    Arrays.stream(frames)
                        .filter(
                            frame ->
                                chain.get(0).frame() <= frame
                                    && frame <= chain.get(chain.size() - 1).frame())
                        .count()))
        .filter(lumen -> lasts(lumen, frames.length))
        .sorted(Comparator.comparingDouble(lumen -> -lumen.widest().clearance()))
        .toList();
  }

  private static int[] checkedFrames(Medusa medusa, long spots, List<Feature> cavities) {
    int[] all = medusa.triangulator().frames();
    int count =
        (int)
            Math.min(
                Math.min(all.length, MOST_FRAMES),
                Math.max(FEWEST_FRAMES, (long) CHECKED_CELLS * all.length / spots));
    IntStream ofBars =
        cavities.stream()
            .sorted(Comparator.comparingInt(cavity -> -cavity.shape().cells().length))
            .limit(MOST_BARS)
            .mapToInt(cavity -> cavity.shape().frame());
    return IntStream.concat(
            IntStream.range(0, count)
                .map(i -> all[(int) ((long) i * (all.length - 1) / Math.max(1, count - 1))]),
            ofBars)
        .sorted()
        .distinct()
        .toArray();
  }

  private static boolean hasVoids(Medusa medusa, int number) {
    return medusa.homology().betti(medusa.dimension() - 1, medusa.trajectories().frameAt(number))
        > 0;
  }

  /** A gap that is wide now and then by chance is no lumen. */
  private static boolean lasts(Lumen lumen, int frames) {
    int seen = lumen.sightings.size();
    return seen >= Math.min(2, frames) && 2 * seen > lumen.checked
        || lumen.sightings.stream().anyMatch(sighting -> sighting.width() >= SURE_WIDTH);
  }

  private void add(List<Sighting> ofFrame) {
    List<List<Sighting>> open = new ArrayList<>(chains);
    for (Sighting sighting : ofFrame) {
      Set<String> family = withAncestors(sighting.lining());
      List<Sighting> best = null;
      double bestLikeness = 0;
      for (List<Sighting> chain : open) {
        double likeness = likeness(chain.get(chain.size() - 1), sighting, family);
        if (likeness > bestLikeness) {
          best = chain;
          bestLikeness = likeness;
        }
      }
      if (best == null) {
        chains.add(new ArrayList<>(List.of(sighting)));
      } else {
        open.remove(best);
        best.add(sighting);
      }
    }
  }

  /** Positive if the later void lies where the earlier did, or most of the same cells line it. */
  private double likeness(Sighting earlier, Sighting later, Set<String> family) {
    double kept =
        Arrays.stream(earlier.lining()).filter(cell -> family.contains(name(cell))).count()
            / (double) earlier.lining().length;
    double apart =
        earlier.middle().minus(later.middle()).length()
            / Math.max(earlier.clearance(), later.clearance());
    return Math.max(2 * kept - 1, 1 - apart);
  }

  private Set<String> withAncestors(int[] cells) {
    Set<String> names = new HashSet<>();
    for (int cell : cells) {
      Track track = byName.get(name(cell));
      while (track != null && names.add(track.name())) {
        track = tracks.motherOf(track).orElse(null);
      }
    }
    return names;
  }

  private String name(int cell) {
    return medusa.trajectories().get(cell).track();
  }
}
