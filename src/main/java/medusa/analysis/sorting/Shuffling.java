package medusa.analysis.sorting;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.sorting.TestAtRadius.Outcome;
import medusa.analysis.sorting.TestAtRadius.Score;
import medusa.kinetic.StaticComplex;
import medusa.spacetime.Medusa;
import medusa.work.Progress;
import medusa.work.Workers;

/** Shuffles a movie's types over its lineages, on the same geometry. */
final class Shuffling {
  private static final String STAGE = "Shuffling the types";
  private static final double[] OTHER_RADII = {0.9, 1.1};
  private static final int SHUFFLES = 999;
  private static final int FEW_SHUFFLES = 199;
  private static final int MOST_CELLS_FOR_ALL_SHUFFLES = 150_000;

  /** With fewer shuffles, or fewer ways to shuffle, a p-value can hardly reach the level. */
  private static final int FEWEST_SHUFFLES = 19;

  private static final int FEWEST_ARRANGEMENTS = 30;

  /**
   * What the shuffles show.
   *
   * @param outcomes at the analysis's radius, and then at the others if there was a test
   * @param obstacle why there was none, as in "no cell has a type", or the empty string
   * @param varying how many lineages hold more than one type
   * @param late how many lineages have no cell yet in the start frame
   */
  record Result(
      ShuffleResult chance,
      List<Outcome> outcomes,
      String obstacle,
      int varying,
      int late,
      List<ScaleDownNote> scaledDown) {}

  private final Medusa medusa;
  private final TestedFrames census;
  private final List<FrameGeometry> tissues;
  private final SortingSettings settings;
  private final int threads;
  private final Progress progress;
  private final int[] typeNumbers;
  private final TypedLineages lineages;
  // The indices of the tissues from the start to the end.
  private final int[] tested;

  /** Takes the tissues of the frames that the census has chosen. */
  Shuffling(
      Medusa medusa,
      TestedFrames census,
      List<FrameGeometry> tissues,
      SortingSettings settings,
      int threads,
      Progress progress) {
    this.medusa = medusa;
    this.census = census;
    this.tissues = tissues;
    this.settings = settings;
    this.threads = threads;
    this.progress = progress;
    typeNumbers = medusa.typeNumbers();
    lineages = new TypedLineages(tissues, typeNumbers);
    tested =
        IntStream.range(0, tissues.size())
            .filter(i -> tissues.get(i).frame() >= census.start())
            .filter(i -> tissues.get(i).frame() <= census.end())
            .toArray();
  }

  Result run() {
    if (!census.hasTwoTypes()) {
      return untested(TestAtRadius.untested(1, Double.NaN, Double.NaN), tooFewTypes());
    }
    List<FrameGeometry> course = IntStream.of(tested).mapToObj(tissues::get).toList();
    TestAtRadius own =
        trial(
            1,
            course,
            course.stream().map(FrameGeometry::edgeEnds).toList(),
            course.get(tested.length - 1));
    int shuffles = shuffles();
    String obstacle = obstacle(own, shuffles);
    if (!obstacle.isEmpty()) {
      return untested(own.untested(), obstacle);
    }
    progress.report(STAGE, 0);
    List<TestAtRadius> trials = new ArrayList<>(List.of(own));
    if (hasRoomForOtherRadii()) {
      trials.addAll(atOtherRadii(course));
    }
    long[] seeds =
        LongStream.generate(new Random(settings.seed())::nextLong).limit(shuffles).toArray();
    List<Outcome> outcomes = outcomes(trials, seeds);
    ShuffleResult chance =
        new ShuffleResult(shuffles, lineages.count(), tested.length, bands(seeds));
    return new Result(chance, outcomes, "", lineages.varying(), late(course), scaledDown(shuffles));
  }

  private Result untested(Outcome outcome, String obstacle) {
    ShuffleResult none = new ShuffleResult(0, lineages.count(), 0, List.of());
    return new Result(none, List.of(outcome), obstacle, lineages.varying(), 0, List.of());
  }

  private int late(List<FrameGeometry> course) {
    int latestAtStart = IntStream.of(course.get(0).lineages()).max().orElseThrow();
    return lineages.foundedAfter(latestAtStart);
  }

  private String tooFewTypes() {
    return switch (medusa.types().size()) {
      case 0 -> "the cells have no types";
      case 1 -> "there is only one type";
      default -> "no frame holds two types";
    };
  }

  private int shuffles() {
    if (settings.shuffles() != SortingSettings.AUTO_SHUFFLES) {
      return settings.shuffles();
    }
    long cells = tissues.stream().mapToLong(FrameGeometry::size).sum();
    return settings.thorough() || cells <= MOST_CELLS_FOR_ALL_SHUFFLES ? SHUFFLES : FEW_SHUFFLES;
  }

  private String obstacle(TestAtRadius trial, int shuffles) {
    if (shuffles == 0) {
      return "no shuffles were asked for";
    }
    if (shuffles < FEWEST_SHUFFLES) {
      return "it takes at least %d shuffles to reach p = 0.05".formatted(FEWEST_SHUFFLES);
    }
    if (lineages.arrangements() < FEWEST_ARRANGEMENTS) {
      return lineages.count() > 1 && lineages.arrangements() == 1
          ? "no two lineages share a type"
          : "the cells with a type belong to only %s, too few to shuffle"
              .formatted(count(lineages.count(), "lineage"));
    }
    return trial.hasContacts() ? "" : "no two cells of different lineages touch";
  }

  private TestAtRadius trial(
      double factor, List<FrameGeometry> course, List<int[]> edges, FrameGeometry end) {
    return new TestAtRadius(factor, course, edges, end, typeNumbers, medusa.types());
  }

  private boolean hasRoomForOtherRadii() {
    return OTHER_RADII[1] <= medusa.triangulator().largestFactor();
  }

  private List<TestAtRadius> atOtherRadii(List<FrameGeometry> course) {
    List<List<int[]>> edges =
        Workers.map(
            course.size(),
            threads,
            progress,
            (i, own) -> {
              StaticComplex still = medusa.staticComplex(number(course.get(i)));
              return List.of(still.edges(OTHER_RADII[0]), still.edges(OTHER_RADII[1]));
            });
    FrameGeometry end = course.get(course.size() - 1);
    return Workers.map(
        OTHER_RADII.length,
        threads,
        progress,
        (i, own) -> {
          List<int[]> atRadius = edges.stream().map(both -> both.get(i)).toList();
          double radius = OTHER_RADII[i] * medusa.radius(number(end));
          return trial(
              OTHER_RADII[i], course, atRadius, end.at(radius, atRadius.get(course.size() - 1)));
        });
  }

  private int number(FrameGeometry tissue) {
    return medusa.trajectories().frameNumber(tissue.frame());
  }

  private List<Outcome> outcomes(List<TestAtRadius> trials, long[] seeds) {
    List<List<Score>> scores =
        Workers.map(
            1 + seeds.length,
            threads,
            progress,
            (i, own) -> {
              own.report(STAGE, 0.5 * i / seeds.length);
              int[] donors = i == 0 ? lineages.themselves() : lineages.donors(seeds[i - 1]);
              int[][] types =
                  IntStream.of(tested)
                      .mapToObj(f -> lineages.types(f, donors))
                      .toArray(int[][]::new);
              return trials.stream().map(trial -> trial.score(types)).toList();
            });
    return IntStream.range(0, trials.size())
        .mapToObj(i -> trials.get(i).outcome(scores.stream().map(each -> each.get(i)).toList()))
        .toList();
  }

  private List<ChanceBand> bands(long[] seeds) {
    int shuffles = Math.min(seeds.length, settings.thorough() ? SHUFFLES : FEW_SHUFFLES);
    return Workers.map(
            tissues.size(),
            threads,
            progress,
            (frame, own) -> {
              own.report(STAGE, 0.5 + 0.5 * frame / tissues.size());
              FrameGeometry tissue = tissues.get(frame);
              return FrameBands.of(
                  number(tissue),
                  tissue,
                  medusa.types(),
                  tissue.types(typeNumbers),
                  shuffles,
                  shuffle -> lineages.types(frame, lineages.donors(seeds[shuffle])),
                  own);
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<ScaleDownNote> scaledDown(int shuffles) {
    List<ScaleDownNote> notes = new ArrayList<>();
    if (census.thinned()) {
      notes.add(
          ScaleDownNote.of(
              "The test against chance and its bands rest on %s of the %s, evenly spaced."
                  .formatted(tissues.size(), count(medusa.trajectories().frameCount(), "frame"))));
    }
    if (settings.shuffles() == SortingSettings.AUTO_SHUFFLES && shuffles < SHUFFLES) {
      notes.add(
          ScaleDownNote.of(
              "The types were shuffled %d times instead of %d.".formatted(shuffles, SHUFFLES)));
    }
    return notes;
  }
}
