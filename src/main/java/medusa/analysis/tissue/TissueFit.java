package medusa.analysis.tissue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.kinetic.Radius;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.SideBySide;
import medusa.work.Words;
import medusa.work.Workers;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Chooses the balls for {@code --radius auto}: first the cells' own sizes, and then the common
 * radius.
 */
final class TissueFit {
  /**
   * In cell radii, the ball of {@link Radius#followingSpacing}. No tissue gets a smaller one,
   * unless that keeps aggregates apart.
   */
  private static final double USUAL_BALL = 1.6;

  /**
   * The same for scattered cells, which lets those that touch stay in contact despite some noise.
   */
  private static final double SCATTERED_BALL = 1.15;

  // Sizes are those of whole cells if they need a factor between these two to touch.
  private static final double MOST_OVERLAP = 0.7;
  private static final double MOST_ROOM = 1.25;

  /** No nucleus is smaller than its cell by a greater factor. */
  private static final double SMALLEST_NUCLEUS = 3.5;

  /** Sizes tell how far cells are apart if the distance grows at least with this power of them. */
  private static final double TELLING_POWER = 0.4;

  /**
   * The standard deviation of the logarithm of two neighbors' summed radii, below which sizes
   * hardly matter.
   */
  private static final double NOTABLE_SPREAD = 0.06;

  /** In standard errors. It is many, since a pair counts once for each of its cells and frames. */
  private static final double SURE = 6;

  /**
   * Sizes differ if this share of the cells, and at least three, have a room that chance does not
   * explain.
   */
  private static final double UNUSUAL_SHARE = 0.015;

  /**
   * Of the shortest translation of a periodic box. It leaves room for balls that are a tenth
   * larger.
   */
  private static final double LARGEST_IN_BOX = 0.218;

  /** A large cell among small ones is larger than its room tells, and so are the gaps around it. */
  private static final double UNDERESTIMATE = 1.13;

  private static final double LIMIT_IN_BOX = 0.2489;

  private final Tracks tracks;
  private final MovieSpots spots;
  private final int threads;
  private final Progress progress;
  private final int[] samples;
  private final List<NearestNeighbors> neighbors;

  /** For each frame, the ball that follows the spacing. */
  private final double[] usualBalls;

  TissueFit(Tracks tracks, int threads, Progress progress) {
    this.tracks = tracks;
    this.threads = threads;
    this.progress = progress;
    spots = new MovieSpots(tracks);
    samples = spots.samples();
    SideBySide<List<NearestNeighbors>, double[]> both =
        SideBySide.of(
            threads,
            progress,
            own -> Workers.map(samples.length, threads, own, (i, any) -> neighborsIn(samples[i])),
            own ->
                Radius.followingSpacing()
                    .perFrame(
                        spots.frameCount(), spots::centers, spots::lattice, spots.dimension()));
    neighbors = both.main();
    usualBalls = both.side();
  }

  private NearestNeighbors neighborsIn(int frame) {
    return new NearestNeighbors(spots.centers(frame), spots.lattice(frame), spots.dimension());
  }

  /** With {@code inputSizes}, those are taken wherever there are enough. */
  CellModel model(boolean inputSizes) {
    boolean packed =
        2 * neighbors.stream().filter(NearestNeighbors::arePacked).count()
            >= Math.max(1, neighbors.size());
    return statedSizes()
        .flatMap(sizes -> fromStatedSizes(sizes, packed, inputSizes))
        .orElseGet(() -> fromCenters(packed));
  }

  /**
   * By track and spot, smoothed and with gaps filled. Empty if fewer than half of the spots have
   * one.
   */
  private Optional<double[][]> statedSizes() {
    if (!tracks.hasRadii()) {
      return Optional.empty();
    }
    double[][] stated =
        tracks.list().stream()
            .map(tracks::radii)
            .map(
                radii ->
                    Arrays.stream(radii).map(radius -> radius > 0 ? radius : Double.NaN).toArray())
            .toArray(double[][]::new);
    double[] known =
        Stream.of(stated).flatMapToDouble(Arrays::stream).filter(radius -> radius > 0).toArray();
    return 2L * known.length < tracks.spotCount()
        ? Optional.empty()
        : Optional.of(smoothed(stated, Quantile.upperMedian(known)));
  }

  private static double[][] smoothed(double[][] byTrack, double otherwise) {
    return Stream.of(byTrack)
        .map(
            own ->
                Arrays.stream(TrackSmoothing.of(own))
                    .map(value -> Double.isNaN(value) ? otherwise : value)
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Empty if the sizes say less about the cells than their centers do. */
  private Optional<CellModel> fromStatedSizes(double[][] sizes, boolean packed, boolean asked) {
    SimpleRegression distanceBySize = new SimpleRegression();
    List<DoubleStream> factors = new ArrayList<>();
    for (int i = 0; i < samples.length; i++) {
      double[] radii = spots.inFrame(samples[i], sizes);
      neighbors.get(i).addPairs(radii, distanceBySize);
      factors.add(neighbors.get(i).touchingFactors(radii));
    }
    double factor = Quantile.upperMedian(factors.stream().flatMapToDouble(each -> each).toArray());
    if (asked) {
      return Optional.of(
          closingGaps(
              sizes,
              factor > 0 ? factor : 1,
              "balls of the input's sizes",
              ", as the options ask"));
    }
    if (factor >= MOST_OVERLAP && factor <= MOST_ROOM) {
      if (areNoise(distanceBySize)) {
        return Optional.empty();
      }
      return Optional.of(
          ofWholeCells(
              closingGaps(
                  sizes,
                  factor,
                  "balls of the input's sizes",
                  ", since those fit the distances between the cells")));
    }
    if (!tracks.hasRadiiOfSpots()
        && !(factor < MOST_OVERLAP)
        && (!packed || factor > SMALLEST_NUCLEUS)) {
      double[] common =
          Arrays.stream(medians(sizes))
              .map(radius -> radius * Math.sqrt(SCATTERED_BALL * SCATTERED_BALL - 1))
              .toArray();
      return Optional.of(
          ofWholeCells(
              weighted(
                  sizes,
                  common,
                  "scattered balls of the input's sizes",
                  ", since at those sizes most lie apart. If they are the nuclei of a tissue, give"
                      + " --radius spacing")));
    }
    if (!(distanceBySize.getSlope() >= TELLING_POWER)) {
      return Optional.empty();
    }
    double[][] scaled =
        Stream.of(sizes)
            .map(own -> Arrays.stream(own).map(radius -> factor * radius).toArray())
            .toArray(double[][]::new);
    return Optional.of(
        closingGaps(
            scaled,
            1,
            "balls in proportion to the input's sizes",
            ", since larger ones lie farther apart, and touch at %s times those sizes"
                .formatted(Words.rounded(factor))));
  }

  /** One radius for all of a tracker's spots is a setting of its detector, and measures no cell. */
  private CellModel ofWholeCells(CellModel model) {
    boolean setting =
        tracks.hasRadiiOfSpots()
            && tracks.list().stream()
                    .map(tracks::radii)
                    .flatMapToDouble(Arrays::stream)
                    .filter(radius -> radius > 0)
                    .distinct()
                    .limit(2)
                    .count()
                < 2;
    return setting ? model : model.withInputVolumes();
  }

  /** Sizes that vary much, while the distances surely do not vary with them. */
  private static boolean areNoise(SimpleRegression distanceBySize) {
    return distanceBySize.getXSumSquares() > NOTABLE_SPREAD * NOTABLE_SPREAD * distanceBySize.getN()
        && distanceBySize.getSlope() + SURE * distanceBySize.getSlopeStdErr() < TELLING_POWER / 2;
  }

  private CellModel fromCenters(boolean packed) {
    String unused =
        tracks.hasRadii()
            ? "the input's sizes do not fit the distances between the cells and "
            : "";
    if (!packed) {
      return CellModel.explained(
          tracks,
          Radius.followingSpacing(),
          "equal balls that follow the spacing",
          ", since " + unused + "the centers are too few or too irregular to tell their sizes");
    }
    if (neighbors.stream().anyMatch(TissueFit::differInSize)) {
      return closingGaps(
          sizesFromSpacing(),
          UNDERESTIMATE,
          "balls whose sizes follow the local spacing",
          ", since " + unused + "some cells have much more room than others");
    }
    double[] radii = Arrays.stream(usualBalls).map(ball -> ball / USUAL_BALL).toArray();
    double share =
        commonShare(
            frame -> DoubleStream.generate(() -> radii[frame]).limit(spots.size(frame)).toArray(),
            1,
            radii);
    double growth =
        Math.min(
            Math.hypot(1, share) / USUAL_BALL,
            Math.max(1, inBox(LARGEST_IN_BOX) / Arrays.stream(usualBalls).max().orElseThrow()));
    Radius radius =
        Math.abs(growth - 1) < 1e-9
            ? Radius.followingSpacing()
            : Radius.ofFrames(Arrays.stream(usualBalls).map(ball -> growth * ball).toArray());
    return CellModel.explained(
        tracks,
        radius,
        "equal balls that close the gaps between them",
        ", since " + unused + "the centers are evenly spaced");
  }

  private static boolean differInSize(NearestNeighbors frame) {
    return frame.unusualCells() >= Math.max(3, UNUSUAL_SHARE * frame.size());
  }

  /** Small deviations are mostly noise in the centers, so they are shrunk. */
  private double[][] sizesFromSpacing() {
    List<double[]> deviations =
        Workers.map(
            spots.frameCount(),
            threads,
            progress,
            (frame, own) -> {
              int sample = Arrays.binarySearch(samples, frame);
              return (sample >= 0 ? neighbors.get(sample) : neighborsIn(frame)).deviations();
            });
    double[][] smooth = smoothed(spots.byTrack(deviations), 0);
    List<double[]> radii =
        IntStream.range(0, spots.frameCount())
            .mapToObj(
                frame ->
                    Arrays.stream(spots.inFrame(frame, smooth))
                        .map(
                            deviation ->
                                usualBalls[frame]
                                    / USUAL_BALL
                                    * Math.exp(
                                        deviation
                                            * Math.min(
                                                1, Math.abs(deviation) / NearestNeighbors.NOISE)))
                        .toArray())
            .toList();
    double[][] byTrack = spots.byTrack(radii);
    Stream.of(byTrack)
        .forEach(
            own ->
                Arrays.setAll(
                    own, i -> Double.isNaN(own[i]) ? usualBalls[0] / USUAL_BALL : own[i]));
    return byTrack;
  }

  private CellModel closingGaps(double[][] sizes, double touching, String words, String reason) {
    double[] medians = medians(sizes);
    double share = commonShare(frame -> spots.inFrame(frame, sizes), touching, medians);
    return weighted(
        sizes,
        Arrays.stream(medians).map(median -> share * median).toArray(),
        words,
        reason + ", and they are grown to close the gaps between them");
  }

  /** For each frame. One without a cell takes that of all. */
  private double[] medians(double[][] sizes) {
    double ofAll = Quantile.upperMedian(Stream.of(sizes).flatMapToDouble(Arrays::stream).toArray());
    return IntStream.range(0, spots.frameCount())
        .mapToDouble(
            frame ->
                spots.size(frame) == 0 ? ofAll : Quantile.upperMedian(spots.inFrame(frame, sizes)))
        .toArray();
  }

  /** The common radius over the median of the cells' own, which is kept through the movie. */
  private double commonShare(IntFunction<double[]> radiiIn, double touching, double[] medians) {
    List<GapClosing.Range> ranges =
        Workers.map(
            samples.length,
            threads,
            progress,
            (i, own) ->
                GapClosing.of(
                    spots.cloud(samples[i], radiiIn.apply(samples[i])),
                    touching,
                    Workers.silent(own)));
    double closing = USUAL_BALL * USUAL_BALL - 1;
    double[] separating = new double[samples.length];
    for (int i = 0; i < samples.length; i++) {
      double unit = medians[samples[i]] * medians[samples[i]];
      closing = Math.max(closing, ranges.get(i).closing() / unit);
      separating[i] = ranges.get(i).separating() / unit;
    }
    // Aggregates that are near in one frame only may well be about to fuse.
    return Math.sqrt(
        samples.length == 0 ? closing : Math.min(closing, Quantile.upperMedian(separating)));
  }

  private double inBox(double share) {
    return tracks.lattice().isPeriodic()
        ? share * tracks.boxes().shortest()
        : Double.POSITIVE_INFINITY;
  }

  /** In a small periodic box, the common radius gives way as far as it can. */
  private CellModel weighted(double[][] sizes, double[] common, String words, String reason) {
    double largest = Stream.of(sizes).flatMapToDouble(Arrays::stream).max().orElseThrow();
    double room =
        Math.sqrt(Math.max(0, inBox(LIMIT_IN_BOX) * inBox(LIMIT_IN_BOX) - largest * largest));
    boolean cramped = Arrays.stream(common).anyMatch(radius -> radius > room);
    Map<String, double[]> byName = new HashMap<>();
    tracks.list().forEach(track -> byName.put(track.name(), sizes[byName.size()]));
    return CellModel.explained(
        tracks.withRadii(byName),
        Radius.weightedOfFrames(
            Arrays.stream(common).map(radius -> Math.min(radius, room)).toArray()),
        words,
        reason + (cramped ? ", as far as the box allows" : ""));
  }
}
