package medusa.voronoi;

import gnu.trove.map.TObjectIntMap;
import gnu.trove.map.hash.TObjectIntHashMap;
import java.util.List;
import java.util.regex.Pattern;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** The number that stands for a track in label images and meshes, the same in every frame. */
@Internal
public final class TrackLabels {
  /** A 32-bit image holds every whole number up to this. */
  public static final int LARGEST_IN_IMAGE = 1 << 24;

  private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,7}");

  private final TObjectIntMap<String> byName;
  private final int largest;

  /** The tracks' own names if all of them can be labels, and else their ranks from 1. */
  public TrackLabels(Tracks tracks) {
    List<String> names = tracks.list().stream().map(Track::name).toList();
    boolean own = names.stream().allMatch(TrackLabels::isLabel);
    byName = new TObjectIntHashMap<>(names.size());
    int most = 0;
    for (String name : names) {
      int label = own ? Integer.parseInt(name) : byName.size() + 1;
      byName.put(name, label);
      most = Math.max(most, label);
    }
    largest = most;
  }

  private static boolean isLabel(String name) {
    return NUMBER.matcher(name).matches() && Integer.parseInt(name) <= LARGEST_IN_IMAGE;
  }

  public int of(Balls balls, int cell) {
    return of(balls.particles().get(cell));
  }

  public int of(String track) {
    return byName.get(track);
  }

  public int largest() {
    return largest;
  }
}
