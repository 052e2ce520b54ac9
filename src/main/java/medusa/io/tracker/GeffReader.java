package medusa.io.tracker;

import gnu.trove.map.TLongIntMap;
import gnu.trove.map.hash.TLongIntHashMap;
import gnu.trove.set.TLongSet;
import gnu.trove.set.hash.TLongHashSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import medusa.io.reading.Imported;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.io.zarr.ElementType;
import medusa.io.zarr.GeffWriter;
import medusa.io.zarr.ZarrArray;
import medusa.io.zarr.ZarrContent;
import medusa.io.zarr.ZarrJson;
import medusa.io.zarr.ZarrNode;
import medusa.io.zarr.ZarrStore;
import medusa.tracks.SpotRadii;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/**
 * Reads GEFF, the graph exchange file format: a Zarr group of nodes, edges and their properties.
 */
@Internal
public final class GeffReader {
  private static final int NONE = -1;
  private static final String VISIBILITY = "VISIBILITY";

  private final ZarrNode graph;
  private final ZarrJson metadata;
  private final ReadOptions options;
  private final ReadLog log;
  private final Progress progress;
  private final LineageBuilder spots;
  private final TLongIntMap indexOf = new TLongIntHashMap(64, 0.5f, Long.MIN_VALUE, NONE);

  /** Before version 1, ids could be of any type. Those that are no whole numbers get one here. */
  private final Map<String, Long> numberOfText = new HashMap<>();

  private GeffProperties nodes;
  private BitSet hidden;

  /** By node, the name of its track, or null. */
  private String[] names;

  /** Whether Medusa saved the names, so that a track ends where its name does. */
  private boolean namesAreOwn;

  private GeffReader(ZarrNode graph, ReadOptions options, ReadLog log, Progress progress) {
    this.graph = graph;
    this.options = options;
    this.log = log;
    this.progress = progress;
    metadata = ZarrContent.geff(graph);
    spots = new LineageBuilder(options, log, progress);
  }

  /** Empty unless the path is a Zarr folder or zip file that holds a GEFF. */
  public static Optional<Imported> read(
      Path path, ReadOptions options, ReadLog log, Progress progress) {
    if (!ZarrStore.isAt(path)) {
      return Optional.empty();
    }
    try (ZarrNode top = ZarrNode.open(path, log)) {
      List<ZarrNode> graphs = ZarrContent.graphs(top);
      if (graphs.size() > 1) {
        List<String> paths = graphs.stream().map(ZarrNode::path).toList();
        throw log.error(
            "it holds several GEFF graphs: %s. %s", ReadLog.quote(paths), top.howToChoose(paths));
      }
      return graphs.stream()
          .findAny()
          .map(graph -> new GeffReader(graph, options, log, progress).read());
    }
  }

  private Imported read() {
    String version = metadata.get("geff_version").or(metadata.get("version")).text();
    log.note("Read the GEFF graph %s, of version %s.", graph.quoted(), ReadLog.quote(version));
    if (!version.matches("(?s)[01](\\..*)?")) {
      log.warn("Medusa knows GEFF 0 and 1, and reads this one as if it were of those.");
    }
    if (!(options.columns() + options.split()).isEmpty()) {
      log.warn(
          "A GEFF is no table and holds one specimen, so --columns and --split have no effect.");
    }
    ZarrArray idArray = graph.child("nodes/ids").array();
    if (idArray.shape().length != 1) {
      throw log.error("its nodes' ids are no list. Save the tracks again.");
    }
    if (idArray.shape()[0] > InputLimits.SPOTS) {
      throw InputLimits.tooManySpots(log);
    }
    if (idArray.shape()[0] == 0) {
      throw log.error("it holds no spots. Find the cells in the tracker, and save it again.");
    }
    long[] ids = ids(idArray, 0);
    for (int node = 0; node < ids.length; node++) {
      if (indexOf.put(ids[node], node) != NONE) {
        throw log.error(
            "two of its nodes have the id %d. Copy or save the tracks again.", ids[node]);
      }
    }
    nodes = new GeffProperties(graph.child("nodes"), ids.length, log);
    options.names().setFeatures(nodes.names());
    GeffAxes axes = new GeffAxes(metadata, nodes, options, log);
    int[] frames = axes.frames();
    for (int node = 0; node < ids.length; node++) {
      spots.add(
          ids[node],
          frames[node],
          axes.coordinate(node, 0),
          axes.coordinate(node, 1),
          axes.coordinate(node, 2));
    }
    progress.checkCanceled();
    spots.setTime(axes.statedTime());
    readSizes();
    readNames();
    readEdges();
    progress.checkCanceled();
    new GeffFeatures(metadata, nodes, spots, log).apply(options);
    Imported read = spots.finish(axes.scale(), options);
    return read.with(read.radii(), Map.of(), axes.hasNoZ());
  }

  private long[] ids(ZarrArray array, int column) {
    long[] ids = new long[array.shape()[0]];
    ElementType type = array.type();
    array.readColumn(
        column,
        (row, chunk, at) -> {
          if (type.isInteger()) {
            ids[row] = chunk.integer(at);
          } else if (!type.isText() && chunk.number(at) == (long) chunk.number(at)) {
            ids[row] = (long) chunk.number(at);
          } else {
            long first = type.isText() ? 0 : 1L << 62;
            ids[row] =
                numberOfText.computeIfAbsent(
                    GeffProperties.spell(type, chunk, at), text -> first + numberOfText.size());
          }
        });
    return ids;
  }

  private void readSizes() {
    String sphere = metadata.get("sphere").text();
    Optional<String> radius =
        Optional.of(sphere).filter(nodes::has).or(() -> nodes.first("radius"));
    if (radius.isPresent() && nodes.width(radius.get()) == 1) {
      if (metadata
          .get("extra")
          .get(GeffWriter.OWN)
          .get(GeffWriter.RADII)
          .text()
          .equals(GeffWriter.OF_CELLS)) {
        spots.describeSizes(SizeKind.RADIUS, false, "the cells'");
      }
      double[] radii = nodes.numbers(radius.get());
      // Writers that need a radius and have none give 0 or -1.
      DoubleStream.of(radii)
          .forEach(size -> spots.addSize(size > 0 && SpotRadii.isRadius(size) ? size : Double.NaN));
    } else if (metadata.get("ellipsoid").isPresent() || nodes.first("area volume").isPresent()) {
      log.note("Only the radii of spheres are read as sizes, and this GEFF has none.");
    }
  }

  private void readNames() {
    ZarrJson tracks = metadata.get("track_node_props");
    Optional<String> ofTracks =
        Stream.of(
                metadata.get("extra").get(GeffWriter.OWN).get(GeffWriter.NAMES),
                tracks.get("tracklet"))
            .map(ZarrJson::text)
            .filter(nodes::has)
            .findFirst();
    namesAreOwn = nodes.has(metadata.get("extra").get(GeffWriter.OWN).get(GeffWriter.NAMES).text());
    names =
        ofTracks
            .or(() -> nodes.first("tracklet_id track_id trackid track"))
            .or(() -> Optional.of(tracks.get("lineage").text()).filter(nodes::has))
            .map(nodes::texts)
            .orElse(null);
    for (int node = 0; names != null && node < names.length; node++) {
      // Writers give -1 to a spot that is in no track.
      names[node] = names[node].equals("-1") && !namesAreOwn ? "" : names[node];
      spots.setName(node, names[node]);
    }
  }

  private void readEdges() {
    long[] sources = {};
    long[] targets = {};
    BitSet unchosen = new BitSet();
    // Version 0 may leave the group out, if there are no edges.
    if (graph.childNames().contains("edges")
        || !metadata.get("geff_version").text().startsWith("0")) {
      ZarrArray array = graph.child("edges/ids").array();
      int[] shape = array.shape();
      if (shape.length == 0 || shape[0] > 0 && (shape.length != 2 || shape[1] != 2)) {
        throw log.error("its edges are no pairs of nodes. Save the tracks again.");
      }
      spots.checkLinkCount(shape[0]);
      sources = ids(array, 0);
      targets = ids(array, 1);
      unchosen =
          outsideSolution(
              new GeffProperties(graph.child("edges"), shape[0], log), shape[0], "link");
    }
    hide(sources, targets);
    linkEdges(sources, targets, unchosen);
    if (sources.length == 0 && names != null) {
      linkByNames();
    }
  }

  private void linkEdges(long[] sources, long[] targets, BitSet unchosen) {
    boolean directed = !metadata.get("directed").text().equals("false");
    for (int edge = unchosen.nextClearBit(0);
        edge < sources.length;
        edge = unchosen.nextClearBit(edge + 1)) {
      int source = indexOf.get(sources[edge]);
      int target = indexOf.get(targets[edge]);
      if (source == NONE || target == NONE) {
        spots.linkIds(sources[edge], targets[edge]);
      } else if (!hidden.get(source) && !hidden.get(target)) {
        boolean turned = !directed && spots.frame(source) > spots.frame(target);
        link(turned ? target : source, turned ? source : target);
      }
    }
  }

  private void link(int source, int target) {
    spots.link(source, target);
    if (namesAreOwn && !names[source].equals(names[target])) {
      spots.startTrackAt(target);
    }
  }

  /** A solver may save all its candidates, and mark those that it chose. */
  private BitSet outsideSolution(GeffProperties properties, int count, String noun) {
    BitSet unchosen = properties.zeros("solution");
    if (unchosen.cardinality() == count) {
      if (count > 0) {
        log.warn("No %s is marked as part of the solution, so all candidates are read.", noun);
      }
      return new BitSet();
    }
    if (!unchosen.isEmpty()) {
      log.note(
          "Left out %s outside the tracker's solution.", Words.count(unchosen.cardinality(), noun));
    }
    return unchosen;
  }

  /** As in TrackMate's XML, a spot that a filter hides stays if its track is shown. */
  private void hide(long[] sources, long[] targets) {
    hidden = nodes.zeros(VISIBILITY);
    if (!hidden.isEmpty()) {
      Stream.of(sources, targets)
          .flatMapToLong(LongStream::of)
          .mapToInt(indexOf::get)
          .filter(node -> node != NONE)
          .forEach(hidden::clear);
    }
    if (metadata.get("extra").get("trackmate").isPresent()
        && graph.childNames().contains("tracks.geff")
        && nodes.has("TRACK_ID")) {
      hideFilteredTracks(sources, targets);
    }
    if (!hidden.isEmpty()) {
      log.warn(
          "Left out %s, which TrackMate's filters hide. To keep them, remove the filters there and"
              + " save again.",
          Words.count(hidden.cardinality(), "spot"));
    }
    hidden.or(outsideSolution(nodes, spots.size(), "spot"));
    hidden.stream().forEach(spots::leaveOut);
  }

  /** TrackMate keeps its tracks' features in a graph of their own. */
  private void hideFilteredTracks(long[] sources, long[] targets) {
    ZarrNode tracks = graph.child("tracks.geff/nodes");
    ZarrArray array = tracks.child("ids").array();
    if (array.shape().length != 1 || array.shape()[0] > spots.size()) {
      throw log.error("its list of TrackMate's tracks is damaged. Save the tracks again.");
    }
    long[] ids = ids(array, 0);
    TLongSet filtered = new TLongHashSet();
    new GeffProperties(tracks, ids.length, log)
        .zeros(VISIBILITY).stream().forEach(track -> filtered.add(ids[track]));
    double[] trackOf = nodes.numbers("TRACK_ID");
    // A spot without links is in no track, whatever number it was given.
    Stream.of(sources, targets)
        .flatMapToLong(LongStream::of)
        .mapToInt(indexOf::get)
        .filter(node -> node != NONE && filtered.contains((long) trackOf[node]))
        .forEach(hidden::set);
  }

  /** Without edges, the ids of tracks are all that links the spots. */
  private void linkByNames() {
    Map<String, Integer> latest = new HashMap<>();
    List<Integer> inTime =
        IntStream.range(0, names.length)
            .filter(node -> !names[node].isEmpty() && !hidden.get(node))
            .boxed()
            .sorted(Comparator.comparingInt(spots::frame))
            .toList();
    List<int[]> links = new ArrayList<>();
    for (int node : inTime) {
      Integer before = latest.put(names[node], node);
      if (before != null && spots.frame(before) == spots.frame(node)) {
        log.warn(
            "The graph has no edges, and its ids of tracks repeat within a frame, so they link"
                + " nothing.");
        return;
      }
      if (before != null) {
        links.add(new int[] {before, node});
      }
    }
    links.forEach(pair -> spots.link(pair[0], pair[1]));
    if (!links.isEmpty()) {
      log.warn("The graph has no edges, so the spots were linked by their ids of tracks.");
    }
  }
}
