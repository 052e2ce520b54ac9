package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import gnu.trove.list.array.TLongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.io.lineage.SpotColumns;
import medusa.io.lineage.SpotGraph;
import medusa.io.lineage.TypeNames;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.FrameCensus;
import medusa.io.reading.Imported;
import medusa.io.reading.InputLimits;
import medusa.io.reading.RadiusSource;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.io.reading.StatedTime;
import medusa.tracks.Spot;
import medusa.tracks.SpotRadii;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * Collects the spots and links that a tracker's reader finds. Spots are known by their index, and
 * their names and types can change until the end, since most formats give those after the
 * positions.
 */
@Internal
public final class LineageBuilder {
  private static final int MOST_LINKS = 2 * InputLimits.SPOTS;

  /**
   * More types than this get a warning. They are likely names or measurements, and each type costs
   * a barcode.
   */
  private static final int MANY_TYPES = 100;

  private final ReadLog log;
  private final FrameCensus census;
  private final Progress progress;
  private final SpotGraph graph = new SpotGraph();
  private final TLongArrayList ids = new TLongArrayList();
  private final TIntArrayList frames = new TIntArrayList();
  private final TDoubleArrayList coordinates = new TDoubleArrayList();
  private final TDoubleArrayList sizes = new TDoubleArrayList();
  private final List<String> names = new ArrayList<>();
  private final List<String> types = new ArrayList<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private final BitSet leftOut = new BitSet();
  private final BitSet starts = new BitSet();
  private StatedTime time = StatedTime.NONE;

  /** Null unless the reader heeds {@code --where}. */
  private SpotColumns columns;

  private boolean measures;
  private int links;
  private SizeKind sizeKind = SizeKind.RADIUS;
  private boolean ofSpots = true;
  private RadiusSource source = RadiusSource.ESTIMATED;

  public LineageBuilder(ReadOptions options, ReadLog log, Progress progress) {
    census = new FrameCensus(options, log);
    this.log = log;
    this.progress = progress;
    log.setSizes("the spots' radii");
  }

  /** Adds a spot with an id that no other has, and returns its index. */
  public int add(long id, int frame, double x, double y, double z) {
    if (size() == InputLimits.SPOTS) {
      throw InputLimits.tooManySpots(log);
    }
    census.add(frame);
    ids.add(id);
    frames.add(frame);
    coordinates.add(x);
    coordinates.add(y);
    coordinates.add(z);
    names.add("");
    types.add("");
    return size() - 1;
  }

  /** Gives the spot that was added last its size, or NaN. Either all spots get one or none. */
  public void addSize(double size) {
    sizes.add(size);
  }

  /** Says what the sizes are, unless they are the radii that a detector estimated for its spots. */
  public void describeSizes(SizeKind kind, boolean areOfSpots, String owner) {
    log.setSizes(kind.describe(owner, ""));
    sizeKind = kind;
    ofSpots = areOfSpots;
    source = RadiusSource.DERIVED;
  }

  public void setTime(StatedTime stated) {
    time = stated;
  }

  /** By the spots' indices. A reader that asks for them heeds {@code --where}. */
  SpotColumns columns() {
    columns = columns == null ? new SpotColumns() : columns;
    return columns;
  }

  /** As {@link #columns}, for a reader that heeds {@code --marker} too. */
  public SpotColumns measuredColumns() {
    measures = true;
    return columns();
  }

  public int size() {
    return ids.size();
  }

  long id(int spot) {
    return ids.get(spot);
  }

  public int frame(int spot) {
    return frames.get(spot);
  }

  private double coordinate(int spot, int axis) {
    return coordinates.get(3 * spot + axis);
  }

  boolean isFlat() {
    int spot = 0;
    while (spot < size() && coordinate(spot, 2) == coordinate(0, 2)) {
      spot++;
    }
    return spot == size();
  }

  String name(int spot) {
    return names.get(spot);
  }

  /** The name of a track that starts at this spot. Without one, it is named after the id. */
  public void setName(int spot, String name) {
    names.set(spot, shared(name));
  }

  String type(int spot) {
    return types.get(spot);
  }

  public void setType(int spot, String type) {
    types.set(spot, shared(type));
  }

  private String shared(String text) {
    return sharedTexts.computeIfAbsent(text.strip(), same -> same);
  }

  void leaveOut(int spot) {
    leftOut.set(spot);
  }

  /** Has a track start here even if the spot is the only successor of another. */
  public void startTrackAt(int spot) {
    starts.set(spot);
  }

  public void link(int source, int target) {
    linkIds(id(source), id(target));
  }

  /** Makes one track of the spots from this index to the last one added. */
  void linkAsTrack(int first, String name) {
    List<Integer> track =
        IntStream.range(first, size())
            .boxed()
            .sorted(Comparator.comparingInt(this::frame))
            .toList();
    track.forEach(spot -> setName(spot, name));
    for (int i = 1; i < track.size(); i++) {
      if (frame(track.get(i - 1)) == frame(track.get(i))) {
        throw log.error(
            "track %s has two spots in frame %d, and this format cannot say how they are linked."
                + " Remove one or, if the cell divides, give each daughter a track of its own.",
            quote(name), frame(track.get(i)));
      }
      link(track.get(i - 1), track.get(i));
    }
  }

  /** Links two spots by their ids. An id that no spot has gets a warning at the end. */
  void linkIds(long source, long target) {
    checkLinkCount(++links);
    graph.addLink(source, target);
  }

  void checkLinkCount(int count) {
    if (count > MOST_LINKS) {
      throw log.error(
          "it holds more than the limit of %,d links. Split the movie in time or crop it.",
          MOST_LINKS);
    }
  }

  /** The calibrated tracks, with the account of their types and counts. */
  public Imported finish(CoordinateScale scale, ReadOptions options) {
    if (columns == null) {
      options.refuseWhere(log);
    }
    if (!measures) {
      options.refuseMarkers(log);
    }
    int kept = size() - leftOut.cardinality();
    if (kept == 0) {
      throw log.error("it holds no spots. Find the cells in the tracker, and save it again.");
    }
    if (IntStream.range(0, size()).noneMatch(i -> !leftOut.get(i) && columns().isWanted(i))) {
      throw SpotColumns.noneWanted(log);
    }
    if (columns.cutsTypes()) {
      Collections.fill(types, "");
    }
    String insteadOfAll = checkTypes(kept);
    SpotRadii radii = new SpotRadii();
    boolean sized = !sizes.forEach(Double::isNaN);
    double factor = sized ? sizeKind.scale(scale.voxel(), log) : 1;
    for (int i = leftOut.nextClearBit(0); i < size(); i = leftOut.nextClearBit(i + 1)) {
      Spot spot = spot(i, scale.voxel(), insteadOfAll);
      graph.addSpot(id(i), spot, name(i));
      columns.enter(spot, i);
      if (sized) {
        radii.put(spot, factor * sizeKind.radius(sizes.get(i)));
      }
      if (starts.get(i)) {
        graph.startTrackAt(id(i));
      }
    }
    coordinates.clear(0); // The graph needs the memory now.
    progress.checkCanceled();
    Tracks tracks = radii.attachTo(graph.build(scale.unit(), log), ofSpots);
    progress.checkCanceled();
    log.checkDepth(tracks, scale.voxel());
    Tracks typed = columns.typed(List.of(columns.attachTo(tracks)), options.markers(), log).get(0);
    return log.finish(options.inUnits(typed, time, log), links > 0).with(source, Map.of(), false);
  }

  private Spot spot(int index, double[] voxel, String insteadOfAll) {
    double x = coordinate(index, 0) * voxel[0];
    double y = coordinate(index, 1) * voxel[1];
    double z = coordinate(index, 2) * voxel[2];
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw log.error(
          "a coordinate in frame %d is too large once it is scaled. Correct it or --voxel.",
          frame(index));
    }
    String type = type(index).equals(Spot.ALL_TYPES) ? insteadOfAll : type(index);
    return new Spot(frame(index), x, y, z, type);
  }

  /** Tells the types, and returns the name that stands in for the type "all". */
  private String checkTypes(int kept) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int i = leftOut.nextClearBit(0); i < size(); i = leftOut.nextClearBit(i + 1)) {
      if (!type(i).isEmpty()) {
        counts.merge(type(i), 1, Integer::sum);
      }
    }
    int untyped = kept - counts.values().stream().mapToInt(Integer::intValue).sum();
    String insteadOfAll =
        counts.isEmpty() ? "" : TypeNames.report(counts.keySet(), untyped, kept, log);
    if (counts.size() > MANY_TYPES) {
      log.warn(
          "There are %,d cell types. Check that --types names the right thing.", counts.size());
    }
    return insteadOfAll;
  }
}
