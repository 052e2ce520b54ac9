package medusa.pipeline.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.kinetic.Radius;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** A movie's spots frame by frame, as they are: lone ones too, and none in the gap of a track. */
@Internal
public final class PointSets {
  /** Keeps every product of up to six lengths within the range of a double. */
  public static final double LARGEST = 1e50;

  private final int[] numbers;
  private final List<List<Spot>> spots = new ArrayList<>();
  private final List<List<String>> names = new ArrayList<>();
  private final List<double[]> centers;
  private final List<double[]> radii;
  private final BoundingBox extent;
  private final boolean bare;
  private final FrameLattices spaces;

  public PointSets(Tracks tracks, FrameLattices spaces) {
    this.spaces = spaces;
    numbers = tracks.frames();
    bare = LinkingStep.isBare(tracks);
    for (int frame = 0; frame < numbers.length; frame++) {
      spots.add(new ArrayList<>());
      names.add(new ArrayList<>());
    }
    List<DoubleStream.Builder> sizes =
        Stream.generate(DoubleStream::builder).limit(numbers.length).toList();
    for (Track track : tracks.list()) {
      double[] own = tracks.hasRadii() ? tracks.radii(track) : null;
      for (int i = 0; i < track.spots().size(); i++) {
        int frame = add(track.name(), track.spots().get(i));
        if (own != null) {
          sizes.get(frame).add(own[i]);
        }
      }
    }
    centers = spots.stream().map(PointSets::coordinates).toList();
    radii =
        tracks.hasRadii()
            ? sizes.stream().map(frame -> frame.build().toArray()).toList()
            : List.of();
    extent = BoundingBox.of(centers);
  }

  /** Returns the index of the frame. */
  private int add(String name, Spot spot) {
    if (Math.max(Math.abs(spot.x()), Math.max(Math.abs(spot.y()), Math.abs(spot.z()))) > LARGEST) {
      throw new BadInputException(
          "Particle %s has a coordinate beyond 1e50 in frame %s. Correct it, or use a larger unit."
              .formatted(name, spot.frame()));
    }
    int frame = Arrays.binarySearch(numbers, spot.frame());
    if (spots.get(frame).size() == Tracks.MOST_PER_FRAME) {
      throw new BadInputException(
          "Frame %s has more than the limit of 2,000,000 cells. Crop it to a smaller region."
              .formatted(spot.frame()));
    }
    spots.get(frame).add(spot);
    names.get(frame).add(name);
    return frame;
  }

  private static double[] coordinates(List<Spot> frame) {
    double[] coordinates = new double[3 * frame.size()];
    int at = 0;
    for (Spot spot : frame) {
      coordinates[at++] = spot.x();
      coordinates[at++] = spot.y();
      coordinates[at++] = spot.z();
    }
    return coordinates;
  }

  /** The last axis along which no spot differs from another, or {@link Balls#IN_SPACE}. */
  public int flatAxis() {
    return extent.flatAxis();
  }

  /** One or two balls, or a row of them along an axis, are flat only by accident. */
  public boolean fillPlane() {
    return extent.spansTwoAxes() && spots.stream().anyMatch(frame -> frame.size() > 2);
  }

  public boolean hasRadii() {
    return !radii.isEmpty();
  }

  public boolean radiiDiffer() {
    return radii.stream().flatMapToDouble(Arrays::stream).anyMatch(r -> r != radii.get(0)[0]);
  }

  /** The first particle whose radius is not known, as in "7 in frame 0". */
  public Optional<String> withBadRadius() {
    for (int frame = 0; frame < radii.size(); frame++) {
      double[] own = radii.get(frame);
      for (int particle = 0; particle < own.length; particle++) {
        if (Double.isNaN(own[particle])) {
          return Optional.of(names.get(frame).get(particle) + " in frame " + numbers[frame]);
        }
      }
    }
    return Optional.empty();
  }

  public List<ParticleFrame> frames(int dimension, boolean withRadii) {
    List<ParticleFrame> frames = new ArrayList<>();
    for (int frame = 0; frame < numbers.length; frame++) {
      double[] own = withRadii ? radii.get(frame) : null;
      double[] places = centers.get(frame);
      List<String> named = names.get(frame);
      ParticleFrame open =
          dimension == 2
              ? ParticleFrame.flat(numbers[frame], places, own, named, types(frame), flatAxis())
              : new ParticleFrame(
                  numbers[frame], new PointCloud(3, places, own), named, types(frame));
      frames.add(open.in(spaces.at(numbers[frame])));
    }
    return frames;
  }

  private List<String> types(int frame) {
    return spots.get(frame).stream().map(Spot::type).toList();
  }

  public List<Balls> balls(Radius radius, int dimension) {
    double[] common =
        radius.perFrame(
            numbers.length, this::sample, frame -> spaces.at(numbers[frame]), dimension);
    List<Balls> frames = new ArrayList<>();
    for (int frame = 0; frame < numbers.length; frame++) {
      frames.add(
          new Balls(
                  numbers[frame],
                  dimension == 2 ? flatAxis() : Balls.IN_SPACE,
                  common[frame],
                  centers.get(frame),
                  names.get(frame),
                  types(frame))
              .in(spaces.at(numbers[frame])));
    }
    return frames;
  }

  /**
   * The spacing is sampled along the list, and the order of a table's rows must not change it. In a
   * slab or a channel, neither should the choice of copies, so the open axes go first.
   */
  private double[] sample(int frame) {
    Lattice lattice = spaces.at(numbers[frame]);
    Comparator<Spot> order = Spot.ORDER;
    for (int axis = 0; axis < 3 && lattice.isPeriodic(); axis++) {
      int open = axis;
      if (!lattice.leavesPlane(axis)) {
        order = Comparator.<Spot>comparingDouble(spot -> spot.place()[open]).thenComparing(order);
      }
    }
    return bare
        ? coordinates(spots.get(frame).stream().sorted(order).toList())
        : centers.get(frame);
  }
}
