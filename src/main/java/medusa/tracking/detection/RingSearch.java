package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Lattice;
import medusa.space.NeighborSearch;
import medusa.tracking.detection.PeakFinder.Peak;
import medusa.work.Quantile;

/** Finds nuclei that are stained at their envelope. Lengths are in diameters. */
final class RingSearch {
  /** Quiets the noise, and keeps the rim thin. */
  private static final double SMOOTHING = 0.045;

  /** What is narrower than this is a ridge. */
  private static final double RIDGE = 0.12;

  /** The sizes of the dark places among ridges from which the search starts. */
  private static final double[] SCALES = {0.6, 1.05};

  /** The least number of voxels across such a place, and its least share of the darkest's depth. */
  private static final double COARSE = 5;

  private static final double FAINT = 0.02;

  private static final double LEAST_CLOSURE = 0.6;
  private static final double LEAST_CLARITY = 0.15;
  private static final double LEAST_HOLLOWNESS = 0.2;

  /** A ring this closed is one even if it shares all of its rim, as in a sheet of tight nuclei. */
  private static final double CLOSED = 0.9;

  /** Otherwise it must show in this share of the directions in which no other ring adjoins. */
  private static final double OWN = 0.45;

  /** One that shares most of its rim has at least this share of its neighbors' radius. */
  private static final double SMALL = 0.6;

  /** A rim adjoins another ring within this share of that ring's radius. */
  private static final double ADJOINING = 0.2;

  /** Centers are at least this share of the sum of the radii apart. */
  private static final double APART = 0.7;

  /** The least rise in standard deviations of the noise, times the square of the closure. */
  private static final double SURE = 2;

  /** The most roughness of a filled nucleus, as a share of its contrast. */
  private static final double EVEN = 0.2;

  /** Beside rings, a blob is a filled nucleus from this share of their radius on. */
  private static final double FILLED_SIZE = 0.6;

  /**
   * A knot between rims may be this large, so a smaller blob must also have this share of their
   * rise as its quality.
   */
  private static final double KNOT_SIZE = 0.85;

  private static final double KNOT_QUALITY = 0.55;

  /** The center of a filled nucleus lies at least this share of its radius outside each ring. */
  private static final double FILLED_APART = 0.5;

  private RingSearch() {}

  /** The best first. The image stays as it is. */
  static List<Ring> find(FloatVolume raw, WorkerPool pool) {
    NoiseMap noise = new NoiseMap(raw, pool);
    FloatVolume image = raw.copy();
    GaussianSmoothing.apply(image, SMOOTHING, pool);
    double gain = GaussianSmoothing.gain(raw.grid, SMOOTHING);
    List<double[]> starts = starts(image, pool);
    List<Ring> rings =
        pool.collect(
            starts.size(),
            (from, to) -> {
              RimFit fit = new RimFit(image);
              return starts.subList(from, to).stream()
                  .map(start -> fit.around(start, gain * noise.at(raw.grid, start)))
                  .filter(ring -> ring != null && isLikely(ring))
                  .toList();
            });
    return withoutGaps(rings);
  }

  private static boolean isLikely(Ring ring) {
    return ring.closure() >= LEAST_CLOSURE
        && ring.hollowness() >= LEAST_HOLLOWNESS
        && ring.overNoise() * ring.closure() * ring.closure() >= SURE
        && ring.clarity() >= LEAST_CLARITY;
  }

  /** The places that ridges surround. How bright they are themselves has no say. */
  private static List<double[]> starts(FloatVolume image, WorkerPool pool) {
    FloatVolume ridges = image.copy();
    GaussianSmoothing.apply(ridges, RIDGE, pool);
    for (int at = 0; at < ridges.values.length; at++) {
      ridges.values[at] = Math.min(0, ridges.values[at] - image.values[at]);
    }
    int[] size = {image.width, image.height, image.depth};
    List<double[]> starts = new ArrayList<>();
    for (double scale : SCALES) {
      double[] across =
          IntStream.range(0, 3).mapToDouble(axis -> scale / image.grid.step(axis)).toArray();
      FloatVolume coarse = Binning.shrunk(ridges, WorkingGrid.of(size, across, COARSE), pool);
      List<Peak> peaks = new PeakFinder(coarse, pool).find(0, 0, pool);
      double least = FAINT * peaks.stream().mapToDouble(Peak::quality).max().orElse(0);
      for (Peak peak : peaks) {
        double[] at = peak.place();
        if (peak.quality() >= least) {
          starts.add(image.grid.place(at[0] * across[0], at[1] * across[1], at[2] * across[2]));
        }
      }
    }
    return starts;
  }

  /** Keeps each ring once, and drops the gaps, whose rim is only borrowed from the rings around. */
  private static List<Ring> withoutGaps(List<Ring> found) {
    List<Ring> sorted = new ArrayList<>(found);
    sorted.sort(
        Comparator.comparingDouble((Ring ring) -> -ring.closure() * Math.sqrt(ring.met().length))
            .thenComparingDouble(ring -> -ring.particle().quality()));
    NeighborSearch search = new NeighborSearch(Lattice.NONE, 2);
    List<Ring> distinct = new ArrayList<>();
    for (Ring ring : sorted) {
      MeasuredParticle own = ring.particle();
      if (near(search, distinct, own)
          .allMatch(other -> distance(own, other) >= APART * (own.radius() + other.radius()))) {
        search.add(own.place());
        distinct.add(ring);
      }
    }
    return distinct.stream()
        .filter(
            ring ->
                !isGap(
                    ring,
                    near(search, distinct, ring.particle())
                        .filter(other -> other != ring.particle())
                        .toList()))
        .toList();
  }

  private static Stream<MeasuredParticle> near(
      NeighborSearch search, List<Ring> rings, MeasuredParticle own) {
    return Arrays.stream(search.near(own.place())).mapToObj(i -> rings.get(i).particle());
  }

  private static boolean isGap(Ring ring, List<MeasuredParticle> others) {
    int free = 0;
    int met = 0;
    for (int ray = 0; ray < ring.met().length; ray++) {
      if (!adjoins(ring.rim()[ray], others)) {
        free++;
        met += ring.met()[ray] ? 1 : 0;
      }
    }
    double usual =
        Quantile.upperMedian(others.stream().mapToDouble(MeasuredParticle::radius).toArray());
    return ring.particle().radius() < SMALL * usual && 2 * free < ring.met().length
        || ring.closure() < CLOSED && met <= OWN * free;
  }

  /** Whether a place on a rim lies at one of these other rings. */
  static boolean adjoins(double[] place, List<MeasuredParticle> others) {
    return others.stream()
        .anyMatch(
            other ->
                WorkingGrid.distance(place, other.place()) <= (1 + ADJOINING) * other.radius());
  }

  /** Those of the blobs that are filled nuclei, and no knots on a rim. */
  static List<Blob> filledBeside(List<Ring> rings, List<Blob> blobs) {
    if (rings.isEmpty()) {
      return blobs.stream().filter(blob -> blob.particle().radius() >= FILLED_SIZE / 2).toList();
    }
    double radius = median(rings, MeasuredParticle::radius);
    double knot = KNOT_QUALITY * median(rings, MeasuredParticle::quality);
    NeighborSearch search = new NeighborSearch(Lattice.NONE, 2);
    rings.forEach(ring -> search.add(ring.particle().place()));
    return blobs.stream()
        .filter(RingSearch::isEven)
        .filter(
            blob ->
                blob.particle().radius()
                    >= radius * (blob.particle().quality() < knot ? KNOT_SIZE : FILLED_SIZE))
        .filter(
            blob ->
                near(search, rings, blob.particle())
                    .allMatch(
                        ring ->
                            distance(ring, blob.particle())
                                >= ring.radius() + FILLED_APART * blob.particle().radius()))
        .toList();
  }

  private static double median(List<Ring> rings, ToDoubleFunction<MeasuredParticle> measure) {
    return Quantile.upperMedian(rings.stream().map(Ring::particle).mapToDouble(measure).toArray());
  }

  private static boolean isEven(Blob blob) {
    return blob.roughness() < EVEN * (blob.inside() - blob.outside());
  }

  private static double distance(MeasuredParticle one, MeasuredParticle other) {
    return WorkingGrid.distance(one.place(), other.place());
  }
}
