package medusa;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Indices;

/**
 * A dense pack of equal beads of diameter 1 under a known shear, as a window onto it shows it.
 * After each step the beads push each other apart, so they keep touching and move a little on their
 * own.
 */
public final class ShearedPack {
  /**
   * What one step does: a shear along a direction and across a normal, of which a part lies in a
   * band through the window's middle.
   *
   * @param even the strain everywhere
   * @param slip what the band adds, in diameters
   */
  public record Load(Vector3 along, Vector3 normal, double even, double slip, double width) {
    /** Along x and across y, turned about z by so many degrees. */
    public static Load turned(double degrees, double even, double slip, double width) {
      Vector3 z = new Vector3(0, 0, 1);
      double angle = Math.toRadians(degrees);
      return new Load(
          new Vector3(1, 0, 0).turned(z, angle),
          new Vector3(0, 1, 0).turned(z, angle),
          even,
          slip,
          width);
    }

    public Vector3 move(Vector3 place) {
      double height = place.dot(normal);
      return place.plus(
          along.times(even * height + slip * Math.max(-0.5, Math.min(0.5, height / width))));
    }
  }

  private final Vector3 window;
  private final List<double[]> frames = new ArrayList<>();

  /** A jammed pack in a periodic cube or square that starts at the origin. */
  public static double[] jammed(int dimension, double side, long seed) {
    Random random = new Random(seed);
    double density = dimension == 3 ? 0.635 * 6 / Math.PI : 0.82 * 4 / Math.PI;
    double[] centers = new double[3 * (int) (density * Math.pow(side, dimension))];
    Arrays.setAll(centers, at -> at % 3 < dimension ? side * random.nextDouble() : 0);
    Lattice box = box(dimension, side);
    relax(centers, box, 150, 0.85);
    return box.wrapIntoBox(centers);
  }

  public static Lattice box(int dimension, double side) {
    double[] edges = {side, 0, 0, 0, side, 0, 0, 0, side};
    return Lattice.ofEdges(new double[3], Arrays.copyOf(edges, 3 * dimension));
  }

  private static void relax(double[] centers, Lattice lattice, int sweeps, double momentum) {
    int count = centers.length / 3;
    double[] steps = new double[centers.length];
    int[][] near = new int[count][];
    for (int sweep = 0; sweep < sweeps; sweep++) {
      if (sweep % (sweep < 20 && momentum > 0 ? 4 : 25) == 0) {
        KdTree.Search search = new KdTree(lattice, centers, Indices.upTo(count)).search(20);
        for (int i = 0; i < count; i++) {
          search.around(centers, i, 1.45);
          near[i] = search.points();
        }
      }
      Arrays.setAll(steps, at -> momentum * steps[at]);
      for (int i = 0; i < count; i++) {
        for (int j : near[i]) {
          Vector3 way =
              j < i
                  ? Vector3.of(lattice.displacement(centers, 3 * i, centers, 3 * j), 0)
                  : Vector3.ZERO;
          double length = way.length();
          for (int axis = 0; axis < 3 && length > 0 && length < 1; axis++) {
            double push = 0.25 * (1 - length) / length * way.along(axis);
            steps[3 * i + axis] -= push;
            steps[3 * j + axis] += push;
          }
        }
      }
      Arrays.setAll(centers, at -> centers[at] + steps[at]);
    }
  }

  /**
   * Takes a pack from {@link #jammed}, which must be wide enough to keep the window filled.
   *
   * @param window its sides in diameters, of which the last is 0 in the plane
   * @param sweeps how often the beads push each other after a step
   */
  public ShearedPack(
      double[] pack,
      double side,
      Vector3 window,
      UnaryOperator<Vector3> step,
      int steps,
      int sweeps) {
    this.window = window;
    double[] centers = pack.clone();
    Arrays.setAll(centers, at -> window.along(at % 3) > 0 ? pack[at] - side / 2 : 0);
    frames.add(centers.clone());
    for (int f = 0; f < steps; f++) {
      for (int i = 0; i < centers.length / 3; i++) {
        System.arraycopy(step.apply(Vector3.of(centers, i)).toArray(), 0, centers, 3 * i, 3);
      }
      relax(centers, Lattice.NONE, sweeps, 0);
      frames.add(centers.clone());
    }
  }

  /** The centers of all beads, from the window's corner. */
  public double[] centers(int frame) {
    double[] centers = frames.get(frame).clone();
    Arrays.setAll(centers, at -> centers[at] + window.along(at % 3) / 2);
    return centers;
  }

  /** The true tracks in the window, named by their beads, with noise in the centers. */
  public Tracks tracks(double noise, long seed) {
    Random random = new Random(seed);
    Map<Integer, List<Spot>> spots = new TreeMap<>();
    for (int f = 0; f < frames.size(); f++) {
      double[] centers = centers(f);
      for (int i = 0; i < centers.length / 3; i++) {
        double[] at = Vector3.of(centers, i).toArray();
        if (IntStream.range(0, 3)
            .allMatch(axis -> at[axis] >= 0 && at[axis] <= window.along(axis))) {
          Arrays.setAll(
              at, axis -> window.along(axis) > 0 ? at[axis] + noise * random.nextGaussian() : 0);
          spots
              .computeIfAbsent(i, none -> new ArrayList<>())
              .add(new Spot(f, at[0], at[1], at[2], ""));
        }
      }
    }
    return Tracks.of(
        spots.entrySet().stream()
            .map(own -> new Track("" + own.getKey(), "", own.getValue()))
            .toList());
  }

  /** Of the true steps in the window, the shares that these tracks miss and that they get wrong. */
  public double[] linkErrors(Tracks found, double scale, double margin) {
    List<KdTree.Search> searches = new ArrayList<>();
    double truth = 0;
    for (int f = 0; f < frames.size(); f++) {
      double[] centers = centers(f);
      searches.add(new KdTree(Lattice.NONE, centers, Indices.upTo(centers.length / 3)).search(1));
      double[] before = centers(Math.max(0, f - 1));
      for (int i = 0; f > 0 && i < centers.length / 3; i++) {
        truth +=
            isInside(Vector3.of(before, i), margin) && isInside(Vector3.of(centers, i), margin)
                ? 1
                : 0;
      }
    }
    double right = 0;
    double wrong = 0;
    for (Track track : found.list()) {
      int bead = -1;
      int last = -2;
      for (Spot spot : track.spots()) {
        Vector3 place = Vector3.of(spot.place(), 0).times(1 / scale);
        KdTree.Search search = searches.get(spot.frame());
        search.around(place.toArray(), 0, Double.POSITIVE_INFINITY);
        if (isInside(place, margin)) {
          right += search.point(0) == bead && spot.frame() == last + 1 ? 1 : 0;
          wrong += search.point(0) != bead && bead >= 0 ? 1 : 0;
          bead = search.point(0);
          last = spot.frame();
        }
      }
    }
    return new double[] {Math.max(0, 1 - right / truth), wrong / truth};
  }

  private boolean isInside(Vector3 place, double margin) {
    return IntStream.range(0, 3)
        .allMatch(
            axis ->
                window.along(axis) == 0
                    || Math.abs(place.along(axis) - window.along(axis) / 2)
                        <= window.along(axis) / 2 - margin);
  }

  /** Saves the scans, blurred by a voxel, and with noise as a share of the contrast. */
  public Path render(Path file, int diameter, double noise, long seed) {
    Random random = new Random(seed);
    int[] size =
        IntStream.range(0, 3).map(axis -> (int) (diameter * window.along(axis)) + 1).toArray();
    ImageStack stack = new ImageStack(size[0], size[1]);
    for (int f = 0; f < frames.size(); f++) {
      float[][] light = new float[size[2]][size[0] * size[1]];
      double[] centers = centers(f);
      for (int i = 0; i < centers.length / 3; i++) {
        addBead(light, size, Vector3.of(centers, i).times(diameter), diameter / 2.0);
      }
      for (float[] slice : light) {
        byte[] gray = new byte[slice.length];
        for (int at = 0; at < gray.length; at++) {
          double level = 60 + 130 * (Math.min(1, slice[at]) + noise * random.nextGaussian());
          gray[at] = (byte) Math.max(0, Math.min(255, Math.round(level)));
        }
        stack.addSlice(null, gray);
      }
    }
    ImagePlus image = new ImagePlus("beads", stack);
    image.setDimensions(1, size[2], frames.size());
    image.setOpenAsHyperStack(true);
    new FileSaver(image).saveAsTiff(file.toString());
    return file;
  }

  private static void addBead(float[][] light, int[] size, Vector3 center, double radius) {
    int[] from = new int[3];
    int[] to = new int[3];
    Arrays.setAll(from, axis -> (int) Math.max(0, center.along(axis) - radius - 3));
    Arrays.setAll(to, axis -> (int) Math.min(size[axis], center.along(axis) + radius + 4));
    for (int z = from[2]; z < to[2]; z++) {
      for (int y = from[1]; y < to[1]; y++) {
        for (int x = from[0]; x < to[0]; x++) {
          double beyond = new Vector3(x, y, z).minus(center).length() - radius;
          // Within a percent, this is an edge under a Gaussian blur of one voxel.
          light[z][y * size[0] + x] += beyond > 3 ? 0 : (float) (1 / (1 + Math.exp(1.7 * beyond)));
        }
      }
    }
  }
}
