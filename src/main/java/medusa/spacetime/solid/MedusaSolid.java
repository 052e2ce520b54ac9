package medusa.spacetime.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.voronoi.Mesh;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/**
 * The medusa of a flat movie, or of a slab that is pressed flat, as a solid: the space that the
 * simplices sweep through while they live. Time, in frames, takes the place of the slab's axis.
 */
@Internal
public final class MedusaSolid {
  /** Stands for the simplices that join different types. No type has this name. */
  public static final String MIXED = Spot.ALL_TYPES;

  static final int MOST_SPOTS = 250_000;

  /** One stay of an edge or a triangle in the complex. Its corners are numbers of cells. */
  public record Life(int[] corners, double start, double end) {}

  /** The simplices. Their cells are the paths, which in a periodic space are copies. */
  record Parts(
      List<Trajectory> paths, List<Life> vertices, List<Life> edges, List<Life> triangles) {}

  private final int axis;
  private final Trajectories cells;
  private final UnaryOperator<String> sources;
  private final double radius;
  private final Parts parts;
  private final TimeSpans[] shown;

  private MedusaSolid(Medusa medusa, int axis, UnaryOperator<String> sources) {
    this.axis = axis;
    this.sources = sources;
    cells = medusa.trajectories();
    radius = medusa.triangulator().usualBall(cells.frameNumber(cells.frameCount() / 2));
    List<Trajectory> paths = IntStream.range(0, cells.count()).mapToObj(cells::get).toList();
    List<Life> vertices = IntStream.range(0, cells.count()).mapToObj(this::life).toList();
    Parts whole = new Parts(paths, vertices, lives(medusa, 1), lives(medusa, 2));
    parts = cells.lattice().isPeriodic() ? MedusaInBox.of(cells, whole) : whole;
    shown = new TimeSpans[paths().size()];
    Arrays.setAll(shown, cell -> new TimeSpans());
    parts.vertices().forEach(life -> shown[life.corners()[0]].append(life.start(), life.end()));
  }

  private Life life(int cell) {
    Trajectory path = cells.get(cell);

    return new Life(
        new int[] {cell},
        cells.frameNumber(path.firstFrame()),
        cells.frameNumber(path.lastFrame()));
  }

  /**
   * Follows the cells anew, at the movie's radius. A flat movie is taken whole, whatever the slab.
   *
   * @throws BadInputException if there is one frame, no cell in the slab, or too many
   */
  public static MedusaSolid of(ComplexReplay replay, Slab slab, Progress progress) {
    if (replay.frames().length < 2) {
      throw new BadInputException(
          "The medusa is a shape in time, and these cells have one frame. Analyze a movie.");
    }
    if (replay.flatAxis() != Balls.IN_SPACE) {
      Medusa medusa = follow(replay.tracks(), replay, "Analyze a part of the movie.", progress);
      return new MedusaSolid(medusa, replay.flatAxis(), UnaryOperator.identity());
    }
    SlabTracks inside = new SlabTracks(replay.trajectories(), slab);
    if (inside.isEmpty()) {
      throw new BadInputException(
          "No cell stays in %s. Move it to between %s and %s, or widen it."
              .formatted(
                  slab.inWords(),
                  Words.rounded(replay.extent().low()[slab.axis()]),
                  Words.rounded(replay.extent().high()[slab.axis()])));
    }
    Medusa medusa = follow(inside.tracks(), replay, "Choose a thinner slab.", progress);
    return new MedusaSolid(medusa, slab.axis(), inside::source);
  }

  private static Medusa follow(
      Tracks flat, ComplexReplay replay, String remedy, Progress progress) {
    if (flat.spotCount() > MOST_SPOTS) {
      throw new BadInputException(
          String.format(
              Locale.US,
              "The medusa is drawn for up to %,d spots over all frames, and here are %,d. %s",
              MOST_SPOTS,
              flat.spotCount(),
              remedy));
    }
    return Medusa.of(
        flat, replay.radiusIn(flat.frames()), Runtime.getRuntime().availableProcessors(), progress);
  }

  private static List<Life> lives(Medusa medusa, int dimension) {
    List<Life> lives = new ArrayList<>();
    medusa
        .lifetimes()
        .forEachLife(
            dimension,
            (simplex, start, end) -> {
              if (start < end) {
                lives.add(new Life(medusa.corners(dimension, simplex), start, end));
              }
            });
    return lives;
  }

  /**
   * The surface of each type's part and of the {@link #MIXED} one, closed and facing outward. An
   * edge that bounds no triangle sweeps a sheet, which has a side that faces either way.
   */
  public Map<String, Mesh> meshes() {
    MedusaSurface surface = new MedusaSurface(this, kept(CutAway.NONE), Progress.NONE);
    Map<String, Mesh> meshes = new TreeMap<>();
    surface.types().forEach(type -> meshes.put(type, surface.mesh(type)));
    return meshes;
  }

  /**
   * When each cell is there after a cut. Across space, a cell is judged halfway from each frame to
   * the next. Across time, the end of the movie is taken away.
   */
  public TimeSpans[] kept(CutAway cut) {
    TimeSpans[] kept = new TimeSpans[shown.length];
    Arrays.setAll(kept, cell -> new TimeSpans());
    double end = cut.axis() == axis ? end() - (end() - start()) * cut.percent() / 100 : end();
    List<List<Integer>> moving = new ArrayList<>();
    IntStream.range(1, cells.frameCount()).forEach(step -> moving.add(new ArrayList<>()));
    for (int cell = 0; cell < kept.length; cell++) {
      Trajectory path = paths().get(cell);
      for (int step = 0; step < path.centers().length / 3 - 1; step++) {
        moving.get(path.firstFrame() + step).add(cell);
      }
    }
    for (int frame = 0; frame < moving.size(); frame++) {
      int from = frame;
      double[] places =
          moving.get(frame).stream()
              .mapToDouble(cell -> paths().get(cell).coordinate(from, 0.5, cut.axis()))
              .toArray();
      double halfway = ((double) cells.frameNumber(frame) + cells.frameNumber(frame + 1)) / 2;
      double plane =
          cut.plane(
              IntStream.range(0, places.length)
                  .filter(i -> shown[moving.get(from).get(i)].holds(halfway))
                  .mapToDouble(i -> places[i])
                  .toArray());
      for (int i = 0; i < places.length; i++) {
        if (places[i] >= plane) {
          kept[moving.get(frame).get(i)].append(
              cells.frameNumber(frame), Math.min(end, cells.frameNumber(frame + 1)));
        }
      }
    }
    return kept;
  }

  /** Where a cell is in space and time, at a time in its life. */
  public Vector3 place(int cell, double time) {
    int frame = cells.frameAt(time);
    double share = cells.shareAfter(frame, time);
    return Vector3.of(paths().get(cell).place(frame, share), 0).with(axis, time);
  }

  /** When a cell's own track is drawn: all its life, or while it is the copy in the box. */
  public TimeSpans shown(int cell) {
    return shown[cell];
  }

  /** The type that all these cells have, or {@link #MIXED}. */
  public String type(int... corners) {
    String first = paths().get(corners[0]).type();
    return Arrays.stream(corners).allMatch(c -> paths().get(c).type().equals(first))
        ? first
        : MIXED;
  }

  /** The name of a cell's track in the movie. */
  public String track(int cell) {
    return sources.apply(paths().get(cell).track());
  }

  /** The frames strictly between two times. */
  public IntStream framesBetween(double start, double end) {
    return IntStream.rangeClosed(cells.frameAt(start) + 1, cells.frameAt(end))
        .map(cells::frameNumber)
        .filter(frame -> frame < end);
  }

  public double start() {
    return cells.frameNumber(0);
  }

  public double end() {
    return cells.frameNumber(cells.frameCount() - 1);
  }

  /** The axis that stands for time. */
  public int axis() {
    return axis;
  }

  /** The usual radius of the balls, in the middle of the movie. */
  public double radius() {
    return radius;
  }

  /** The trajectories that the corners of the simplices refer to. */
  public List<Trajectory> paths() {
    return parts.paths();
  }

  /** The trajectories of the flat movie, with its frames and its space. */
  public Trajectories cells() {
    return cells;
  }

  public List<Life> edges() {
    return parts.edges();
  }

  List<Life> triangles() {
    return parts.triangles();
  }
}
