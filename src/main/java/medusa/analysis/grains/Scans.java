package medusa.analysis.grains;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Quantile;

/** A movie's tracks frame by frame, and the lengths that all frames share. */
final class Scans {
  /** Particles form one flat layer if most lie within this many spacings of its middle. */
  private static final double THIN = 0.3;

  private static final int SAMPLE = 2000;

  /** A particle is inside the sample if its neighbors' mean is off by less than this share. */
  private static final double OFF_CENTER = 0.2;

  private final Tracks tracks;
  private final List<Scan> list = new ArrayList<>();
  private final int flatAxis;
  private final double spacing;
  private final double reach;

  /** The image is the extent of the one in which the particles were found, if any. */
  Scans(Tracks tracks, Optional<BoundingBox> image) {
    this.tracks = tracks;
    collect();
    Scan fullest = Collections.max(list, Comparator.comparingInt(Scan::size));
    spacing = medianDistance(fullest, 1);
    flatAxis =
        IntStream.of(2, 1, 0)
            .filter(axis -> !tracks.lattice().leavesPlane(axis))
            .filter(axis -> list.stream().allMatch(scan -> isThin(scan, axis)))
            .findFirst()
            .orElse(BoundingBox.IN_SPACE);
    reach = medianDistance(fullest, neighbors());
    image.ifPresent(box -> IntStream.range(0, 3).forEach(axis -> cutAt(box, axis, fullest)));
  }

  private void collect() {
    int[] frames = tracks.frames();
    int[] counts = new int[frames.length];
    tracks.list().stream()
        .filter(this::isFollowed)
        .forEach(track -> track.spots().forEach(spot -> counts[tracks.frameIndex(spot.frame())]++));
    for (int f = 0; f < frames.length; f++) {
      int size = counts[f];
      double[] depths = new double[size];
      Arrays.fill(depths, Double.POSITIVE_INFINITY);
      Lattice lattice = tracks.lattice(frames[f]);
      list.add(
          new Scan(
              frames[f], new int[size], new double[3 * size], new double[size], depths, lattice));
    }
    Arrays.fill(counts, 0);
    for (int number = 0; number < tracks.list().size(); number++) {
      if (isFollowed(tracks.list().get(number))) {
        add(number, counts);
      }
    }
  }

  /** A lone spot is left out, as it is of the medusa. */
  private boolean isFollowed(Track track) {
    return !tracks.isLone(track) || tracks.frames().length == 1;
  }

  private void add(int number, int[] counts) {
    Track track = tracks.list().get(number);
    double[] radii = tracks.radii(track);
    Vector3 place = null;
    for (int i = 0; i < radii.length; i++) {
      Spot spot = track.spots().get(i);
      int f = tracks.frameIndex(spot.frame());
      Scan scan = list.get(f);
      Vector3 seen = Vector3.of(spot.place(), 0);
      place =
          place == null
              ? seen
              : seen.near(
                  tracks.boxes().carry(place, track.spots().get(i - 1).frame(), spot.frame()),
                  scan.lattice());
      int at = counts[f]++;
      scan.tracks()[at] = number;
      scan.radii()[at] = radii[i];
      System.arraycopy(place.toArray(), 0, scan.centers(), 3 * at, 3);
    }
  }

  /** To the neighbor of a rank, or to the farthest if there are fewer. NaN if there is none. */
  private static double medianDistance(Scan scan, int rank) {
    KdTree.Search search = scan.tree().search(rank);
    search.skipWithin(0);
    TDoubleArrayList distances = new TDoubleArrayList();
    for (int i : Scan.sample(scan.size(), SAMPLE)) {
      int found = search.around(scan.centers(), i, Double.POSITIVE_INFINITY);
      if (found > 0) {
        distances.add(Math.sqrt(search.square(found - 1)));
      }
    }
    return Quantile.upperMedian(distances.toArray());
  }

  private boolean isThin(Scan scan, int axis) {
    double[] along =
        IntStream.range(0, scan.size()).mapToDouble(i -> scan.centers()[3 * i + axis]).toArray();
    return !(Quantile.upper(along, 0.95) - Quantile.lower(along, 0.05) > 2 * THIN * spacing);
  }

  /** A thin stack cuts most particles, which would leave none to measure. */
  private void cutAt(BoundingBox image, int axis, Scan fullest) {
    ToDoubleBiFunction<Scan, Integer> depth =
        (scan, i) -> {
          double along = scan.centers()[3 * i + axis];
          return Math.min(along - image.low()[axis], image.high()[axis] - along);
        };
    long cut =
        IntStream.range(0, fullest.size())
            .filter(i -> depth.applyAsDouble(fullest, i) < spacing / 2)
            .count();
    if (2 * cut < fullest.size() && !tracks.lattice().leavesPlane(axis)) {
      for (Scan scan : list) {
        Arrays.setAll(scan.depths(), i -> Math.min(scan.depths()[i], depth.applyAsDouble(scan, i)));
      }
    }
  }

  Tracks tracks() {
    return tracks;
  }

  List<Scan> list() {
    return list;
  }

  /** The axis across a flat sample, or {@link BoundingBox#IN_SPACE}. */
  int flatAxis() {
    return flatAxis;
  }

  int dimension() {
    return flatAxis == BoundingBox.IN_SPACE ? 3 : 2;
  }

  /** The usual distance to the nearest particle. NaN if no frame has two. */
  double spacing() {
    return spacing;
  }

  /** How many of its nearest neighbors a particle's strain is fitted to. */
  int neighbors() {
    return dimension() == 3 ? 14 : 8;
  }

  /** The usual distance to the farthest of those. */
  double reach() {
    return reach;
  }

  /** Whether the image's border leaves a particle whole, so that its center is sure. */
  boolean isWhole(Scan scan, int i) {
    return scan.depths()[i] >= spacing / 2 && !(scan.depths()[i] < scan.radii()[i]);
  }

  /** Its center, without the height in a flat sample. */
  Vector3 place(Scan scan, int i) {
    return flattened(Vector3.of(scan.centers(), i));
  }

  private Vector3 flattened(Vector3 vector) {
    return dimension() == 3 ? vector : vector.with(flatAxis, 0);
  }

  /** The particles that have others in sight on all sides. */
  BitSet inner(Scan scan) {
    BitSet inner = new BitSet();
    KdTree.Search search = scan.tree().search(2 * neighbors());
    boolean endless = openAxes().isEmpty();
    for (int i = 0; i < scan.size(); i++) {
      inner.set(i, scan.depths()[i] >= spacing && (endless || isSurrounded(scan, i, search)));
    }
    return inner;
  }

  /** The weights fade with the distance, so that ties among the farthest do not count. */
  private boolean isSurrounded(Scan scan, int i, KdTree.Search search) {
    int found = search.around(scan.centers(), i, 3 * reach);
    Vector3 sum = Vector3.ZERO;
    double lengths = 0;
    for (int k = 0; k < found; k++) {
      double weight = search.square(found - 1) - search.square(k);
      Vector3 arm = flattened(scan.arm(i, search.point(k))).times(weight);
      sum = sum.plus(arm);
      lengths += arm.length();
    }
    return found > neighbors() && sum.length() < OFF_CENTER * lengths;
  }

  /** Directions at right angles that span those in which the sample extends and does not repeat. */
  List<Vector3> openAxes() {
    Lattice lattice = tracks.lattice();
    if (lattice.rank() >= dimension()) {
      return List.of();
    }
    List<Vector3> basis = new ArrayList<>();
    List<Vector3> tried = new ArrayList<>();
    IntStream.range(0, lattice.rank()).forEach(i -> tried.add(Vector3.of(lattice.edge(i), 0)));
    IntStream.range(0, 3).forEach(axis -> tried.add(flattened(Vector3.ZERO.with(axis, 1))));
    for (int i = 0; i < tried.size(); i++) {
      Vector3 rest = tried.get(i).unit();
      for (Vector3 known : basis) {
        rest = rest.minus(known.times(rest.dot(known)));
      }
      if (i < lattice.rank() || rest.length() > 0.3) {
        basis.add(rest.unit());
      }
    }
    return basis.subList(lattice.rank(), basis.size());
  }
}
