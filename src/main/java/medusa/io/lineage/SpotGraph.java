package medusa.io.lineage;

import static medusa.work.Words.count;

import gnu.trove.list.array.TLongArrayList;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/**
 * Spots and links as trackers store them, to be cut into unbranched tracks. The order in which they
 * are added changes nothing.
 *
 * <pre>{@code
 * SpotGraph graph = new SpotGraph();
 * graph.addSpot(7, new Spot(0, 1, 2, 3, ""));
 * graph.addSpot(9, new Spot(1, 1, 2, 4, ""));
 * graph.addLink(7, 9);
 * Tracks tracks = graph.build("µm", log);
 * }</pre>
 */
@Internal
public final class SpotGraph {
  private static final int NONE = -1;

  private final TLongIntHashMap indexOf = new TLongIntHashMap(64, 0.5f, Long.MIN_VALUE, NONE);
  private final TLongArrayList ids = new TLongArrayList();
  private final List<Spot> spots = new ArrayList<>();
  private final List<String> preferredNames = new ArrayList<>();
  private final TLongArrayList linkEnds = new TLongArrayList();
  private final BitSet starts = new BitSet();

  /** Adds a spot, after whose id a track that starts here is named. False if the id is taken. */
  public boolean addSpot(long id, Spot spot) {
    return addSpot(id, spot, "");
  }

  /**
   * As {@link #addSpot(long, Spot)}, with the name for a track that starts here, or the empty
   * string. Where several tracks get one name, the later ones end in _2, _3 and so on.
   */
  public boolean addSpot(long id, Spot spot, String trackName) {
    if (indexOf.putIfAbsent(id, spots.size()) != NONE) {
      return false;
    }
    ids.add(id);
    spots.add(spot);
    preferredNames.add(trackName);
    return true;
  }

  /** Links two spots, which may be added later. The link runs forward in time either way. */
  public void addLink(long source, long target) {
    linkEnds.add(source);
    linkEnds.add(target);
  }

  /** Has a track start at this spot, which was added, even if it is its mother's only daughter. */
  public void startTrackAt(long id) {
    starts.set(indexOf.get(id));
  }

  /** The tracks, with a warning for each kind of link that no lineage can hold. */
  public Tracks build(String unit, ReadLog log) {
    int[] previous = predecessors(log);
    int[] next = new int[previous.length];
    Arrays.fill(next, NONE);
    BitSet ends = new BitSet();
    for (int spot = 0; spot < previous.length; spot++) {
      int before = previous[spot];
      if (before != NONE) {
        if (next[before] != NONE || starts.get(spot)) {
          ends.set(before);
        }
        next[before] = spot;
      }
    }
    List<Integer> firsts =
        IntStream.range(0, previous.length)
            .filter(spot -> previous[spot] == NONE || ends.get(previous[spot]))
            .boxed()
            .sorted(this::compare)
            .toList();
    List<String> preferred = firsts.stream().map(this::preferredName).toList();
    TrackNames names = new TrackNames(preferred);
    Set<String> granted = new HashSet<>();
    String[] trackEndingAt = new String[previous.length];
    List<Track> tracks = new ArrayList<>(firsts.size());
    for (int first : firsts) {
      String preferredName = preferred.get(tracks.size());
      String name =
          granted.add(preferredName) ? names.keep(preferredName) : names.unused(preferredName);
      List<Spot> chain = new ArrayList<>(List.of(spots.get(first)));
      int last = first;
      while (next[last] != NONE && !ends.get(last)) {
        last = next[last];
        chain.add(spots.get(last));
      }
      trackEndingAt[last] = name;
      String parent = previous[first] == NONE ? "" : trackEndingAt[previous[first]];
      tracks.add(new Track(name, parent, chain));
    }
    return Tracks.of(tracks, unit);
  }

  private String preferredName(int spot) {
    return preferredNames.get(spot).isBlank()
        ? Long.toString(ids.get(spot))
        : preferredNames.get(spot).strip();
  }

  private int[] predecessors(ReadLog log) {
    LinkFault dangling = new LinkFault();
    LinkFault sameFrame = new LinkFault();
    LinkFault reversed = new LinkFault();
    long[] links = new long[linkEnds.size() / 2];
    int usable = 0;
    for (int end = 0; end < linkEnds.size(); end += 2) {
      int source = indexOf.get(linkEnds.get(end));
      int target = indexOf.get(linkEnds.get(end + 1));
      if (source == NONE || target == NONE) {
        dangling.add(linkEnds.get(source == NONE ? end : end + 1));
      } else if (frame(source) == frame(target)) {
        sameFrame.add(ids.get(source));
      } else if (frame(source) > frame(target)) {
        reversed.add(ids.get(source));
        links[usable++] = (long) source << Integer.SIZE | target;
      } else {
        links[usable++] = (long) target << Integer.SIZE | source;
      }
    }
    dangling.warn(log, "Left out %s to a spot that is not there, such as spot %d.", "link");
    sameFrame.warn(log, "Left out %s within one frame, such as from spot %d.", "link");
    reversed.warn(log, "Turned %s that ran back in time, such as from spot %d.", "link");
    Arrays.sort(links, 0, usable);
    return nearest(Arrays.copyOf(links, usable), log);
  }

  /**
   * Each spot's predecessor, which is the nearest where there are several. A link holds its later
   * spot in its high 32 bits, so that sorting puts the links into one spot together.
   */
  private int[] nearest(long[] links, ReadLog log) {
    LinkFault repeated = new LinkFault();
    LinkFault merging = new LinkFault();
    int[] previous = new int[spots.size()];
    Arrays.fill(previous, NONE);
    for (int i = 0; i < links.length; i++) {
      int later = (int) (links[i] >> Integer.SIZE);
      int earlier = (int) links[i];
      if (previous[later] == NONE) {
        previous[later] = earlier;
      } else if (links[i] == links[i - 1]) {
        repeated.add(ids.get(later));
      } else {
        merging.add(ids.get(later));
        if (byNearnessTo(spots.get(later)).compare(earlier, previous[later]) < 0) {
          previous[later] = earlier;
        }
      }
    }
    repeated.warn(log, "Left out %s of a link, such as into spot %d.", "repetition");
    merging.warn(
        log,
        "Cut %s by which tracks merge, such as into spot %d. Cells do not fuse here, so the"
            + " nearest track goes on and the others end.",
        "link");
    return previous;
  }

  private Comparator<Integer> byNearnessTo(Spot later) {
    return Comparator.<Integer>comparingLong(spot -> (long) later.frame() - frame(spot))
        .thenComparingDouble(spot -> distance(spots.get(spot), later))
        .thenComparing(this::compare);
  }

  private static double distance(Spot a, Spot b) {
    return Math.hypot(Math.hypot(a.x() - b.x(), a.y() - b.y()), a.z() - b.z());
  }

  private int frame(int spot) {
    return spots.get(spot).frame();
  }

  /**
   * Orders spots by frame, so that mothers come before their daughters, and then by position. Ids
   * only break ties, since they may be mere row numbers.
   */
  private int compare(int first, int second) {
    Spot a = spots.get(first);
    Spot b = spots.get(second);
    int order = Integer.compare(a.frame(), b.frame());
    order = order != 0 ? order : Double.compare(a.x(), b.x());
    order = order != 0 ? order : Double.compare(a.y(), b.y());
    order = order != 0 ? order : Double.compare(a.z(), b.z());
    order = order != 0 ? order : preferredNames.get(first).compareTo(preferredNames.get(second));
    return order != 0 ? order : Long.compare(ids.get(first), ids.get(second));
  }

  /** Counts the links that have one kind of fault, and keeps the least id as an example. */
  private static final class LinkFault {
    private long links;
    private long example = Long.MAX_VALUE;

    void add(long id) {
      links++;
      example = Math.min(example, id);
    }

    void warn(ReadLog log, String format, String noun) {
      if (links > 0) {
        log.warn(format, count(links, noun), example);
      }
    }
  }
}
