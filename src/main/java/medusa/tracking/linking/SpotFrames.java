package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import medusa.space.Lattice;
import medusa.tracks.Spot;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Workers;

/** The frames that hold spots, counted from 0, with the time between them and their spacing. */
final class SpotFrames {
  /** A lone cell has no neighbors, so its spacing is taken to be this many of its usual steps. */
  private static final double STEPS_PER_SPACING = 8;

  private final List<SpotFrame> frames;
  private final CanonicalCoordinates coordinates;
  private final long stride;
  private final long[] times;
  private final int[] firstSpot;
  private final double[] spacings;

  private SpotFrames(List<SpotFrame> frames, CanonicalCoordinates coordinates) {
    this.frames = frames;
    this.coordinates = coordinates;
    double[] strides = new double[Math.max(0, count() - 1)];
    Arrays.setAll(strides, f -> (double) get(f + 1).number() - get(f).number());
    stride = strides.length == 0 ? 1 : (long) Quantile.lowerMedian(strides);
    times = new long[count()];
    firstSpot = new int[count() + 1];
    for (int f = 0; f < count(); f++) {
      times[f] = f == 0 ? 0 : times[f - 1] + Math.max(1, Math.round(strides[f - 1] / stride));
      firstSpot[f + 1] = firstSpot[f] + get(f).size();
    }
    spacings = findSpacings();
  }

  static SpotFrames of(List<Spot> spots, Lattice lattice, int threads, Progress progress) {
    CanonicalCoordinates coordinates = new CanonicalCoordinates(spots, lattice);
    Map<Integer, List<Spot>> byNumber = new TreeMap<>();
    for (Spot spot : spots) {
      byNumber.computeIfAbsent(spot.frame(), number -> new ArrayList<>()).add(spot);
    }
    List<List<Spot>> groups = List.copyOf(byNumber.values());
    return new SpotFrames(
        Workers.map(
            groups.size(),
            threads,
            progress,
            (f, p) -> new SpotFrame(groups.get(f), coordinates, ticks -> ticks)),
        coordinates);
  }

  /** The same spots, each frame's at the ticks that its motion gives them. */
  SpotFrames moved(IntFunction<UnaryOperator<double[]>> motions, int threads, Progress progress) {
    return new SpotFrames(
        Workers.map(
            count(),
            threads,
            progress,
            (f, p) -> new SpotFrame(get(f).spots(), coordinates, motions.apply(f))),
        coordinates);
  }

  /**
   * A frame without two distinct places takes the spacing of the one before, or else of the first
   * frame that has two.
   */
  private double[] findSpacings() {
    double known =
        frames.stream()
            .mapToDouble(SpotFrame::spacing)
            .filter(spacing -> spacing > 0)
            .findFirst()
            .orElseGet(this::loneSpacing);
    double[] found = new double[count()];
    for (int f = 0; f < count(); f++) {
      known = get(f).spacing() > 0 ? get(f).spacing() : known;
      found[f] = known;
    }
    // A dim frame with few spots does not mean that the cells have moved apart.
    double[] steady = found.clone();
    for (int f = 0; f < count(); f++) {
      int around = Math.min(2, Math.min(f, count() - 1 - f));
      steady[f] = Quantile.lowerMedian(Arrays.copyOfRange(found, f - around, f + around + 1));
    }
    return steady;
  }

  private double loneSpacing() {
    double[] step = new double[3];
    double[] squares = new double[Math.max(0, count() - 1)];
    for (int f = 0; f < squares.length; f++) {
      space().displacement(get(f).points(), 0, get(f + 1).points(), 0, step);
      squares[f] = LinkingSpace.square(step);
    }
    double usual = Quantile.lowerMedian(Arrays.stream(squares).filter(s -> s > 0).toArray());
    return usual > 0 ? STEPS_PER_SPACING * Math.sqrt(usual) : 1;
  }

  int count() {
    return frames.size();
  }

  SpotFrame get(int f) {
    return frames.get(f);
  }

  /** In ticks. */
  LinkingSpace space() {
    return coordinates.space();
  }

  CanonicalCoordinates coordinates() {
    return coordinates;
  }

  /** The usual difference between the numbers of two frames in a row. */
  long stride() {
    return stride;
  }

  /** The strides from one frame to a later one: 1 if no frame is missing between them. */
  long elapsed(int from, int to) {
    return times[to] - times[from];
  }

  /** The ticks that a cell covers in some strides. Rounding must not put the very limit beyond. */
  double reach(double distance, long elapsed) {
    return Double.isNaN(distance)
        ? Double.POSITIVE_INFINITY
        : elapsed * coordinates.ticks(distance) + 4;
  }

  /** The usual distance between neighbors, in ticks. It is positive. */
  double spacing(int f) {
    return spacings[f];
  }

  /** The spots of the whole movie are numbered frame after frame, from this id on in each. */
  int firstId(int f) {
    return firstSpot[f];
  }

  int spotCount() {
    return firstSpot[count()];
  }

  int frameOf(int id) {
    int found = Arrays.binarySearch(firstSpot, id);
    return found >= 0 ? found : -found - 2;
  }

  /** Writes the vector from one spot to another. */
  void displacement(int id, int other, double[] vector) {
    int f = frameOf(id);
    int g = frameOf(other);
    space()
        .displacement(
            get(f).points(), id - firstSpot[f], get(g).points(), other - firstSpot[g], vector);
  }

  Spot spot(int id) {
    int f = frameOf(id);
    return get(f).spot(id - firstSpot[f]);
  }
}
