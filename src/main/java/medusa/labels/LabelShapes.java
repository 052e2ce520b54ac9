package medusa.labels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import medusa.labels.LabelFrame.Cell;
import medusa.labels.LabelFrame.Face;
import medusa.space.BallVolume;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Internal;
import medusa.work.Quantile;

/**
 * The shapes of a segmentation of whole cells, by frame number and by the names of their tracks.
 */
@Internal
public final class LabelShapes {
  /** The common radius, in median radii of the cells, at which balls close the gaps of a tissue. */
  private static final double CLOSING_SHARE = 1.25;

  private final int dimension;
  private final Confluence confluence;

  /** Whether the input says that the labels are whole cells, however little they touch. */
  private final boolean stated;

  private final Map<Integer, LabelFrame> frames = new HashMap<>();

  /** For each frame, the index of each track's cell. */
  private final Map<Integer, Map<String, Integer>> cells = new HashMap<>();

  /**
   * The tracks' spots are those of the frames' cells, though linking may have changed their types.
   */
  public LabelShapes(List<LabelFrame> measured, Tracks tracks, int dimension) {
    this(measured, tracks, dimension, false);
  }

  /** The same for labels that may be known to be whole cells, as those of a lattice are. */
  public LabelShapes(List<LabelFrame> measured, Tracks tracks, int dimension, boolean stated) {
    this.stated = stated;
    this.dimension = dimension;
    confluence = Confluence.of(measured);
    Map<Spot, Deque<String>> names = new HashMap<>();
    for (Track track : tracks.list()) {
      track
          .spots()
          .forEach(
              spot ->
                  names
                      .computeIfAbsent(spot.withType(""), key -> new ArrayDeque<>(1))
                      .add(track.name()));
    }
    for (LabelFrame frame : measured) {
      Map<String, Integer> byName = new HashMap<>();
      for (int cell = 0; cell < frame.cells().size(); cell++) {
        Deque<String> here = names.get(frame.cells().get(cell).spot().withType(""));
        if (here != null && !here.isEmpty()) {
          byName.put(here.poll(), cell);
        }
      }
      int number = frame.cells().get(0).spot().frame();
      frames.put(number, frame);
      cells.put(number, byName);
    }
  }

  /** The same labels, for tracks that are made of some of their spots. */
  public LabelShapes followedBy(Tracks others) {
    return new LabelShapes(List.copyOf(new TreeMap<>(frames).values()), others, dimension, stated);
  }

  /** Why the labels are whole cells, as the end of a sentence. */
  public String reason() {
    return stated ? "the input is a simulator's lattice" : confluence.reason();
  }

  public boolean areStated() {
    return stated;
  }

  public int dimension() {
    return dimension;
  }

  public Confluence confluence() {
    return confluence;
  }

  private Optional<Cell> cell(int frame, String track) {
    return Optional.ofNullable(cells.getOrDefault(frame, Map.of()).get(track))
        .map(index -> frames.get(frame).cells().get(index));
  }

  /**
   * The radius of the ball or disk of a label's size, or NaN if the track has no label in the
   * frame.
   */
  public double radius(int frame, String track) {
    return cell(frame, track)
        .map(cell -> BallVolume.radius(cell.volume(), dimension))
        .orElse(Double.NaN);
  }

  /** The same balls, weighted by the labels' sizes and grown so that they leave no gaps. */
  public Balls weighted(Balls balls) {
    double[] radii =
        balls.particles().stream()
            .mapToDouble(track -> radius(balls.frame(), track))
            .map(radius -> radius > 0 ? radius : 0)
            .toArray();
    return balls.weighted(radii, CLOSING_SHARE * Quantile.upperMedian(radii)).wholeIfEnclosed();
  }

  /** The part of a label's surface that lies on the image's edge. */
  public double edgeSurface(int frame, String track) {
    return cell(frame, track).map(Cell::edgeSurface).orElse(0.0);
  }

  /**
   * The number of spaces that the labels of these tracks close off: holes in the plane, else
   * cavities.
   */
  public int enclosedBy(int frame, Predicate<String> tracks) {
    BitSet chosen = new BitSet();
    cells.get(frame).forEach((track, cell) -> chosen.set(cell, tracks.test(track)));
    return frames.get(frame).spacesBeside(chosen::get).enclosed();
  }

  /** The number of empty spaces that all labels together close off. */
  public int emptySpaces(int frame) {
    return frames.get(frame).spacesBeside(cell -> true).enclosed();
  }

  /** Whether some background reaches the image's edge, or winds around the box. */
  public boolean hasOpenSpace(int frame) {
    return frames.get(frame).spacesBeside(cell -> true).open() > 0;
  }

  /**
   * The shapes of the cells that these balls stand for, with an edge for each copy that a cell
   * touches. A track without a label in the frame gets zeros.
   */
  public VoronoiFrame of(Balls balls) {
    List<Face> faces = facesAmong(balls.frame(), balls.particles());
    return VoronoiFrame.withDisplacements(
        balls,
        shapes(balls.frame(), balls.particles(), faces),
        edge -> new double[] {faces.get(edge).dx(), faces.get(edge).dy(), faces.get(edge).dz()});
  }

  /** With the cells numbered as the tracks are. */
  private List<Face> facesAmong(int frame, List<String> tracks) {
    int[] places = new int[frames.get(frame).cells().size()];
    Arrays.fill(places, -1);
    for (int place = 0; place < tracks.size(); place++) {
      Integer cell = cells.get(frame).get(tracks.get(place));
      if (cell != null) {
        places[cell] = place;
      }
    }
    List<Face> faces = new ArrayList<>();
    for (Face face : frames.get(frame).faces()) {
      int one = places[face.cell()];
      int other = places[face.other()];
      if (one >= 0 && other >= 0) {
        faces.add(
            one < other
                ? new Face(one, other, face.area(), face.dx(), face.dy(), face.dz())
                : new Face(other, one, face.area(), -face.dx(), -face.dy(), -face.dz()));
      }
    }
    return faces;
  }

  private CellShapes shapes(int frame, List<String> tracks, List<Face> faces) {
    List<Optional<Cell>> own = tracks.stream().map(track -> cell(frame, track)).toList();
    double[] free =
        own.stream().mapToDouble(cell -> cell.map(Cell::freeSurface).orElse(0.0)).toArray();
    double[] surface = free.clone();
    int[] neighbors = new int[free.length];
    int[] ends =
        faces.stream().flatMapToInt(face -> IntStream.of(face.cell(), face.other())).toArray();
    for (int end = 0; end < ends.length; end++) {
      surface[ends[end]] += faces.get(end / 2).area();
      neighbors[ends[end]]++;
    }
    BitSet contacts = new BitSet();
    contacts.set(0, faces.size());
    return new CellShapes(
        own.stream().mapToDouble(cell -> cell.map(Cell::volume).orElse(0.0)).toArray(),
        surface,
        free,
        neighbors,
        ends,
        null,
        faces.stream().mapToDouble(Face::area).toArray(),
        contacts);
  }
}
