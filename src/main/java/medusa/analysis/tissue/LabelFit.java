package medusa.analysis.tissue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.AlphaComplex;
import medusa.delaunay.Triangulation;
import medusa.kinetic.Radius;
import medusa.kinetic.StaticComplex;
import medusa.kinetic.StaticTriangulator;
import medusa.labels.ContactMatch;
import medusa.labels.LabelShapes;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.UnionFind;
import medusa.work.Workers;

/**
 * Fits power cells to a segmentation of whole cells. Each has the centroid and the size of its
 * label. The common radius is the one that best gives the labels' empty spaces, and then their
 * contacts.
 */
final class LabelFit {
  /** The balls that are tried for a cell of the median size, in its radii. */
  private static final double[] BALLS = {1.1, 1.25, 1.4, 1.6, 1.8, 2, 2.3, 2.7, 3.2};

  /**
   * The trials shrink the largest of them, since a triangulation has little room for larger balls.
   */
  private static final double FIRST_BALL = BALLS[BALLS.length - 1];

  /** Of the shortest translation of a periodic box, the largest ball that the medusa follows. */
  private static final double LIMIT_IN_BOX = 0.2489;

  /** Scores of contacts that differ by less than this are as good. */
  private static final double SAME_SCORE = 0.003;

  /** The most of that score that is given up to get the empty spaces right. */
  private static final double PRICE_OF_SPACES = 0.15;

  /**
   * One common radius, over the sampled frames.
   *
   * @param wrongSpaces how many empty spaces the balls have more or fewer than the labels
   */
  private record Trial(double factor, ContactMatch contacts, int wrongSpaces) {
    Trial plus(Trial other) {
      return new Trial(factor, contacts.plus(other.contacts), wrongSpaces + other.wrongSpaces);
    }
  }

  private final LabelShapes labels;
  private final MovieSpots spots;
  private final Tracks sized;
  private final StaticTriangulator movie;
  private final double[] factors;

  private LabelFit(Tracks tracks, LabelShapes labels) {
    this.labels = labels;
    spots = new MovieSpots(tracks);
    double limit = LIMIT_IN_BOX * tracks.boxes().shortest();
    Map<String, double[]> byName = new LinkedHashMap<>();
    for (Track track : tracks.list()) {
      double[] radii =
          track.spots().stream()
              .mapToDouble(spot -> labels.radius(spot.frame(), track.name()))
              .toArray();
      byName.put(
          track.name(),
          Arrays.stream(TrackSmoothing.of(radii)).map(radius -> radius > 0 ? radius : 0).toArray());
    }
    double[][] sizes = byName.values().toArray(double[][]::new);
    double[] all = Stream.of(sizes).flatMapToDouble(Arrays::stream).toArray();
    double median = Quantile.upperMedian(all);
    // A few large cells must not take all the room that a small box has for the common radius.
    double cap = limit / Math.sqrt(2);
    Stream.of(sizes).forEach(own -> Arrays.setAll(own, i -> Math.min(own[i], cap)));
    double largest = Math.min(cap, Arrays.stream(all).max().orElseThrow());
    double room = Math.sqrt(limit * limit - largest * largest);
    double[] common =
        IntStream.range(0, spots.frameCount())
            .mapToDouble(
                frame ->
                    spots.size(frame) == 0
                        ? median
                        : Quantile.upperMedian(spots.inFrame(frame, sizes)))
            .map(usual -> Math.min(room, usual * Math.sqrt(FIRST_BALL * FIRST_BALL - 1)))
            .toArray();
    sized = tracks.withRadii(byName);
    movie = new StaticTriangulator(sized, Radius.weightedOfFrames(common));
    double first = Math.hypot(1, Quantile.upperMedian(common) / Math.min(cap, median));
    factors =
        DoubleStream.concat(
                Arrays.stream(BALLS).map(ball -> ball / first).filter(factor -> factor < 0.99),
                DoubleStream.of(1))
            .toArray();
  }

  static CellModel model(Tracks tracks, LabelShapes labels, int threads, Progress progress) {
    LabelFit fit = new LabelFit(tracks, labels);
    double factor = fit.bestFactor(threads, progress);
    double[] common =
        Arrays.stream(fit.movie.frames())
            .mapToDouble(frame -> Math.max(0, fit.movie.radius(frame, factor)))
            .toArray();
    return CellModel.explained(
            fit.sized,
            Radius.weightedOfFrames(common),
            "the labels' own shapes",
            ", since "
                + labels.reason()
                + (labels.areStated() ? "" : ", as that of whole cells does"))
        .withShapes(new LabelSource(labels));
  }

  private double bestFactor(int threads, Progress progress) {
    int[] samples = spots.samples();
    List<List<Trial>> byFrame =
        Workers.map(samples.length, threads, progress, (i, own) -> trials(samples[i], own));
    List<Trial> trials =
        IntStream.range(0, factors.length)
            .mapToObj(
                i ->
                    byFrame.stream()
                        .map(frame -> frame.get(i))
                        .reduce(new Trial(factors[i], ContactMatch.NONE, 0), Trial::plus))
            .toList();
    List<Trial> fair = within(PRICE_OF_SPACES, trials);
    int fewest = fair.stream().mapToInt(Trial::wrongSpaces).min().orElseThrow();
    List<Trial> best =
        within(SAME_SCORE, fair.stream().filter(trial -> trial.wrongSpaces == fewest).toList());
    // The middle one is most likely to be right in the other frames too.
    return best.get(best.size() / 2).factor;
  }

  /** Those whose contacts score at most so much less than the best. */
  private static List<Trial> within(double loss, List<Trial> trials) {
    double best = trials.stream().mapToDouble(trial -> trial.contacts.f1()).max().orElseThrow();
    return trials.stream().filter(trial -> trial.contacts.f1() >= best - loss).toList();
  }

  private List<Trial> trials(int frame, Progress progress) {
    Balls balls = MedusaBalls.in(movie, frame);
    StaticComplex complex = movie.at(balls.frame());
    int[] touching = labels.of(balls).shapes().edgeEnds();
    boolean surrounded = !balls.isEnclosed() || labels.hasOpenSpace(balls.frame());
    int spaces = labels.emptySpaces(balls.frame()) + (surrounded ? 1 : 0);
    List<Trial> trials = new ArrayList<>();
    for (double factor : factors) {
      progress.checkCanceled();
      trials.add(
          new Trial(
              factor,
              ContactMatch.of(complex.edges(factor), touching),
              Math.abs(emptySpaces(complex, factor) - spaces)));
    }
    return trials;
  }

  /** The pieces of what lies outside the alpha complex. */
  private static int emptySpaces(StaticComplex complex, double factor) {
    AlphaComplex alpha = complex.complex(factor);
    Triangulation mesh = complex.triangulation();
    UnionFind spaces = new UnionFind(mesh.simplexLimit());
    int[] outside =
        IntStream.range(0, mesh.simplexLimit())
            .filter(simplex -> mesh.isUsed(simplex) && !alpha.hasSimplex(simplex))
            .toArray();
    for (int simplex : outside) {
      for (int index = 0; index <= mesh.dimension(); index++) {
        int facet = Triangulation.facet(simplex, index);
        if (mesh.mirror(facet) != Triangulation.NONE && !alpha.hasFacet(facet)) {
          spaces.join(simplex, Triangulation.simplexOf(mesh.mirror(facet)));
        }
      }
    }
    return (int) Arrays.stream(outside).filter(spaces::isRoot).count();
  }
}
