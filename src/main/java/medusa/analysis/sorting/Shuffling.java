package medusa.analysis.sorting;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import medusa.analysis.CheckedClaim;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.causes.CellFates;
import medusa.analysis.sorting.TestAtRadius.RadiusOutcome;
import medusa.analysis.sorting.TestAtRadius.Score;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.LayerShapes;
import medusa.analysis.tissue.ShapeSource;
import medusa.analysis.tissue.StackedSpots;
import medusa.spacetime.Medusa;
import medusa.work.Progress;
import medusa.work.Workers;

/** Shuffles a movie's types over its lineages, on the same geometry. */
final class Shuffling {
  private static final String STAGE = "Shuffling the types";
  private static final double[] OTHER_RADII = {0.9, 1.1};

  /**
   * A type that is not inside at the smaller radius, whose gaps expose it, must be so at this one.
   */
  private static final double FARTHER_RADIUS = 1.2;

  private static final int SHUFFLES = 999;
  private static final int FEW_SHUFFLES = 199;
  private static final int MOST_DONORS_KEPT = 5_000_000;
  private static final int MOST_CELLS_FOR_ALL_SHUFFLES = 150_000;

  /** With fewer shuffles, or fewer ways to shuffle, a p-value can hardly reach the level. */
  static final int FEWEST_SHUFFLES = 19;

  private static final int FEWEST_ARRANGEMENTS = 30;

  /**
   * What the shuffles show.
   *
   * @param outcomes at the analysis's radius, and then at the others if there was a test
   * @param claims the radii at which the types inside are so
   * @param sizes at the start and at the end, or none if there was no test
   * @param obstacle why there was none, as in "no cell has a type", or the empty string
   * @param late how many lineages have no cell yet in the start frame
   */
  record Result(
      ShuffleResult chance,
      List<RadiusOutcome> outcomes,
      List<CheckedClaim> claims,
      List<TypeSizes> sizes,
      String obstacle,
      int late,
      EffectSize effect,
      List<ScaleDownNote> scaledDown) {
    double mixingByPacking() {
      return sizes.stream().mapToDouble(TypeSizes::mixingByPacking).max().orElse(0);
    }
  }

  private final Medusa medusa;
  private final CellModel model;
  private final boolean noOutside;
  private final TestedFrames testedFrames;
  private final List<FrameGeometry> geometries;
  private final SortingSettings settings;
  private final int threads;
  private final Progress progress;
  private final int[] typeNumbers;
  private final TypedLineages lineages;
  // Indices into the geometries, from the start frame to the end frame.
  private final int[] tested;

  /** Takes the geometries of the frames in {@link TestedFrames#shuffled}. */
  Shuffling(
      Medusa medusa,
      CellModel model,
      boolean noOutside,
      TestedFrames testedFrames,
      List<FrameGeometry> geometries,
      SortingSettings settings,
      int threads,
      Progress progress) {
    this.medusa = medusa;
    this.model = model;
    this.noOutside = noOutside;
    this.testedFrames = testedFrames;
    this.geometries = geometries;
    this.settings = settings;
    this.threads = threads;
    this.progress = progress;
    typeNumbers = medusa.typeNumbers();
    lineages = new TypedLineages(geometries, typeNumbers);
    tested =
        IntStream.range(0, geometries.size())
            .filter(i -> geometries.get(i).frame() >= testedFrames.start())
            .filter(i -> geometries.get(i).frame() <= testedFrames.end())
            .toArray();
  }

  Result run(StackedSpots stacked) {
    if (!testedFrames.hasTwoTypes()) {
      return untested(TestAtRadius.untested(1, Double.NaN, Double.NaN), tooFewTypes());
    }
    List<FrameGeometry> startToEnd = startToEnd();
    TestAtRadius own = testAsAnalyzed();
    int shuffles = shuffles();
    String obstacle = obstacle(own, shuffles);
    if (obstacle.isEmpty() && startToEnd.stream().anyMatch(frame -> distorts(stacked, frame))) {
      obstacle = "spots that lie at the same place would pass for neighbors";
    }
    if (!obstacle.isEmpty()) {
      return untested(own.untested(), obstacle);
    }
    progress.report(STAGE, 0);
    List<TestAtRadius> tests = new ArrayList<>(List.of(own));
    if (!model.isTestedOnLabels() && hasRoomForOtherRadii()) {
      tests.addAll(atOtherRadii(startToEnd, OTHER_RADII));
    }
    long[] seeds = seeds();
    List<TypeSizes> sizes = measureSizes();
    List<List<Score>> scores = scores(tests, seeds);
    List<RadiusOutcome> outcomes = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      outcomes.add(tests.get(i).outcome(scores.get(i), sizes));
    }
    List<CheckedClaim> claims =
        outcomes.size() == 1
            ? List.of()
            : confirmLayers(
                outcomes,
                () -> outcome(atOtherRadii(startToEnd, FARTHER_RADIUS).get(0), seeds, sizes));
    ShuffleResult chance =
        new ShuffleResult(shuffles, lineages.count(), tested.length, bands(seeds));
    return new Result(
        chance,
        outcomes,
        claims,
        sizes,
        "",
        late(startToEnd),
        EffectSize.of(scores.get(0), errors(false), tested.length == 1),
        scaledDown(shuffles));
  }

  /** Those of the shuffled frames that run from the start to the end. */
  List<FrameGeometry> startToEnd() {
    return IntStream.of(tested).mapToObj(geometries::get).toList();
  }

  /** One for each shuffle. */
  long[] seeds() {
    return LongStream.generate(new Random(settings.seed())::nextLong).limit(shuffles()).toArray();
  }

  IndexJackknife errors(boolean withRelatives) {
    return new IndexJackknife(
        geometries.get(tested[0]),
        geometries.get(tested[tested.length - 1]),
        typeNumbers,
        medusa.types().size(),
        withRelatives);
  }

  private List<TypeSizes> measureSizes() {
    return IntStream.of(tested[0], tested[tested.length - 1])
        .mapToObj(geometries::get)
        .map(
            frame ->
                new TypeSizes(
                    frame,
                    frame.types(typeNumbers),
                    medusa.types().size(),
                    !model.radius().isWeighted()))
        .toList();
  }

  private TestAtRadius testAsAnalyzed() {
    List<FrameGeometry> frames = startToEnd();
    return testAt(
        1,
        frames,
        frames.stream().map(FrameGeometry::edgeEnds).toList(),
        frames.get(tested.length - 1));
  }

  /** The test again, with few shuffles, after some links were made wrong. */
  List<WrongLinks> withWrongLinks(CellFates fates, int[] founders, List<TypeSizes> sizes) {
    long[] seeds =
        Arrays.stream(seeds()).limit(settings.thorough() ? SHUFFLES : FEW_SHUFFLES).toArray();

    return Arrays.stream(WrongLinks.SHARES)
        .mapToObj(
            share -> {
              List<FrameGeometry> confused =
                  WrongLinks.confused(geometries, fates, founders, share, settings.seed());
              Shuffling again =
                  new Shuffling(
                      medusa,
                      model,
                      true,
                      testedFrames,
                      confused,
                      settings,
                      threads,
                      Workers.silent(progress));
              return new WrongLinks(
                  share, again.outcome(again.testAsAnalyzed(), seeds, sizes).conclusion());
            })
        .toList();
  }

  /**
   * Keeps in the first outcome only the types that lie inside over a range of radii. That must
   * include a larger one, since gaps between large cells pass for free surface.
   */
  private List<CheckedClaim> confirmLayers(
      List<RadiusOutcome> outcomes, Supplier<RadiusOutcome> farther) {
    List<Engulfment> own = outcomes.get(0).buried();
    List<Engulfment> smaller = outcomes.get(1).buried();
    List<Engulfment> larger = outcomes.get(2).buried();
    Predicate<Engulfment> inSmaller =
        type ->
            smaller.stream()
                .anyMatch(
                    other ->
                        other.inner().equals(type.inner()) && other.outer().equals(type.outer()));
    List<Engulfment> farthest =
        own.stream().allMatch(inSmaller) || FARTHER_RADIUS > medusa.triangulator().largestFactor()
            ? List.of()
            : farther.get().buried();
    outcomes.set(
        0,
        outcomes
            .get(0)
            .confirmedBy(
                same ->
                    larger.stream().anyMatch(same)
                        && Stream.concat(smaller.stream(), farthest.stream()).anyMatch(same)));
    return outcomes.get(0).buried().stream()
        .map(
            type -> {
              Predicate<Engulfment> same =
                  other ->
                      other.inner().equals(type.inner())
                          && (type.outer().isEmpty() || other.outer().equals(type.outer()));
              return new CheckedClaim(
                  (type.outer().isEmpty() ? "inner position of type " : "engulfment of type ")
                      + type.inner(),
                  smaller.stream().anyMatch(same) ? OTHER_RADII[0] : 1,
                  farthest.stream().anyMatch(same) ? FARTHER_RADIUS : OTHER_RADII[1]);
            })
        .toList();
  }

  private Result untested(RadiusOutcome outcome, String obstacle) {
    ShuffleResult none = new ShuffleResult(0, lineages.count(), 0, List.of());
    return new Result(
        none, List.of(outcome), List.of(), List.of(), obstacle, 0, EffectSize.NONE, List.of());
  }

  private int late(List<FrameGeometry> startToEnd) {
    int latestAtStart = IntStream.of(startToEnd.get(0).lineages()).max().orElseThrow();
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
    long cells = geometries.stream().mapToLong(FrameGeometry::size).sum();
    return settings.thorough() || cells <= MOST_CELLS_FOR_ALL_SHUFFLES ? SHUFFLES : FEW_SHUFFLES;
  }

  private String obstacle(TestAtRadius test, int shuffles) {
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
    return test.hasContacts() ? "" : "no two cells of different lineages touch";
  }

  /**
   * Each surplus spot adds a contact or more within a type. Chance moves their number by about half
   * the root of all contacts.
   */
  private boolean distorts(StackedSpots stacked, FrameGeometry frame) {
    return stacked.surplusIn(number(frame)) > Math.sqrt(frame.edgeEnds().length / 2.0) / 4;
  }

  private TestAtRadius testAt(
      double factor, List<FrameGeometry> startToEnd, List<int[]> edges, FrameGeometry end) {
    // Whole cells in a layer all have a free surface. Only its edge tells which lie inside.
    FrameGeometry layered =
        model.isLayerInSpace() && end.dimension() == 3
            ? end.at(end.balls().radius(), LayerShapes.WITHIN)
            : end;
    return new TestAtRadius(
        factor, startToEnd, edges, layered, noOutside, typeNumbers, medusa.types());
  }

  private boolean hasRoomForOtherRadii() {
    return OTHER_RADII[1] <= medusa.triangulator().largestFactor();
  }

  private List<TestAtRadius> atOtherRadii(List<FrameGeometry> startToEnd, double... factors) {
    if (model.shapes().isPresent()) {
      return atOtherRadii(startToEnd, model.shapes().get(), factors);
    }
    List<List<int[]>> edges =
        Workers.map(
            startToEnd.size(), threads, progress, (i, own) -> edgesAt(startToEnd.get(i), factors));
    FrameGeometry end = startToEnd.get(startToEnd.size() - 1);
    return Workers.map(
        factors.length,
        threads,
        progress,
        (i, own) -> {
          List<int[]> atRadius = edges.stream().map(both -> both.get(i)).toList();
          double radius = medusa.triangulator().radius(number(end), factors[i]);
          return testAt(
              factors[i],
              startToEnd,
              atRadius,
              end.at(radius, atRadius.get(startToEnd.size() - 1)));
        });
  }

  private List<TestAtRadius> atOtherRadii(
      List<FrameGeometry> startToEnd, ShapeSource shapes, double[] factors) {
    List<TestAtRadius> tests = new ArrayList<>();
    for (double factor : factors) {
      List<FrameGeometry> others =
          Workers.map(
              startToEnd.size(),
              threads,
              progress,
              (i, own) ->
                  startToEnd
                      .get(i)
                      .at(medusa.triangulator().radius(number(startToEnd.get(i)), factor), shapes));
      tests.add(
          testAt(
              factor,
              startToEnd,
              others.stream().map(FrameGeometry::edgeEnds).toList(),
              others.get(others.size() - 1)));
    }
    return tests;
  }

  private List<int[]> edgesAt(FrameGeometry frame, double[] factors) {
    List<Double> asked = Arrays.stream(factors).boxed().toList();
    return medusa
        .cache()
        .ofFrame(
            asked,
            frame.frame(),
            () -> asked.stream().map(medusa.staticComplex(number(frame))::edges).toList());
  }

  private int number(FrameGeometry geometry) {
    return medusa.trajectories().frameNumber(geometry.frame());
  }

  /** For each test, that of the movie and then those of the shuffles. */
  private List<List<Score>> scores(List<TestAtRadius> tests, long[] seeds) {
    int batches = TypedLineages.batches(seeds.length);
    List<List<List<Score>>> byBatch =
        Workers.map(
            batches,
            threads,
            progress,
            (batch, own) -> {
              own.report(STAGE, 0.5 * batch / batches);
              return scores(tests, lineages.batch(batch, seeds, medusa.types().size()), own);
            });
    return IntStream.range(0, tests.size())
        .mapToObj(test -> byBatch.stream().flatMap(each -> each.get(test).stream()).toList())
        .toList();
  }

  private List<List<Score>> scores(
      List<TestAtRadius> tests, IntFunction<TypeBatch> byFrame, Progress own) {
    double[][][] indices = new double[tests.size()][tested.length][];
    TypeBatch batch = null;
    for (int frame = 0; frame < tested.length; frame++) {
      own.checkCanceled();
      batch = byFrame.apply(tested[frame]);
      for (int test = 0; test < tests.size(); test++) {
        indices[test][frame] = tests.get(test).indices(frame, batch);
      }
    }
    TypeBatch atEnd = batch;
    return IntStream.range(0, tests.size())
        .mapToObj(test -> tests.get(test).scores(indices[test], atEnd))
        .toList();
  }

  private RadiusOutcome outcome(TestAtRadius test, long[] seeds, List<TypeSizes> sizes) {
    return test.outcome(scores(List.of(test), seeds).get(0), sizes);
  }

  private List<ChanceBand> bands(long[] allSeeds) {
    int shuffles = Math.min(allSeeds.length, settings.thorough() ? SHUFFLES : FEW_SHUFFLES);
    long[] seeds = Arrays.copyOf(allSeeds, shuffles);
    IntFunction<IntFunction<TypeBatch>> anew =
        batch -> lineages.batch(batch, seeds, medusa.types().size());
    // All frames use the same shuffles, which are kept if they fit.
    IntFunction<IntFunction<TypeBatch>> batches =
        (long) shuffles * lineages.count() > MOST_DONORS_KEPT
            ? anew
            : Workers.map(
                    TypedLineages.batches(shuffles),
                    threads,
                    progress,
                    (batch, own) -> anew.apply(batch))
                ::get;
    return Workers.map(
            geometries.size(),
            threads,
            progress,
            (frame, own) -> {
              own.report(STAGE, 0.5 + 0.5 * frame / geometries.size());
              FrameGeometry geometry = geometries.get(frame);
              return FrameBands.of(
                  number(geometry),
                  geometry,
                  medusa.types(),
                  geometry.types(typeNumbers),
                  shuffles,
                  batch -> batches.apply(batch).apply(frame),
                  own);
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<ScaleDownNote> scaledDown(int shuffles) {
    List<ScaleDownNote> notes = new ArrayList<>();
    if (testedFrames.thinned()) {
      notes.add(
          ScaleDownNote.of(
              "The test against chance and its bands rest on %s of the %s, evenly spaced."
                  .formatted(
                      geometries.size(), count(medusa.trajectories().frameCount(), "frame"))));
    }
    if (settings.shuffles() == SortingSettings.AUTO_SHUFFLES && shuffles < SHUFFLES) {
      notes.add(
          ScaleDownNote.of(
              "The types were shuffled %d times instead of %d.".formatted(shuffles, SHUFFLES)));
    }
    return notes;
  }
}
