package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.space.Vector3;
import medusa.tracking.linking.Footprints.Footprint;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Workers;

/**
 * Links cells to the labels of the next frame. A cell may become one label or two, and each choice
 * is weighed by distance, size and overlap. Two daughters count as the union of their labels.
 */
final class OverlapStep {
  private static final int CANDIDATES = 10;
  private static final int ROUNDS = 4;

  /** Learning ends once no more than this share of the links change. */
  private static final double SETTLED = 0.005;

  /**
   * What a whole overlap adds to the logarithm of the odds, against none: where the cell is
   * expected, and with the centers on each other, which compares the shapes alone.
   */
  private static final double IN_PLACE = 2;

  private static final double IN_SHAPE = 12;

  /** The overlaps that leave the odds as they are. */
  private static final double PLAIN_IN_PLACE = 0.4;

  private static final double PLAIN_IN_SHAPE = 0.65;

  /** A choice whose odds by distance and size are below this share of the best is dropped. */
  private static final double NEGLIGIBLE = 1e-4;

  /** In scatters: the widest gap between a cell and its successor, unless the centers bridge it. */
  private static final double FARTHEST = 3;

  /** The factor for a choice that the centers alone suggest too, which knew the later frames. */
  private static final double SECONDED = 4;

  /** The share of the cells on the image's border that leave or have just come. */
  private static final double CROSSING = 0.2;

  /** What the border and a division add to the scatter of the size's logarithm. */
  private static final double CUT_SCATTER = 0.3;

  private static final double DIVISION_SCATTER = 0.08;

  /** The point between two daughters strays by this share of their separation, too. */
  private static final double LOPSIDED = 0.1;

  /**
   * The links into a frame.
   *
   * @param takers the cell that takes each spot, or -1
   * @param expected the step that was expected of each cell
   * @param steps the step that each took, or null
   * @param overlap the median overlap of the cells, where they were expected, with their successors
   * @param score the logarithm of the odds of all links
   */
  record Outcome(
      int[] takers,
      Vector3[] expected,
      Vector3[] steps,
      ColonyHabits habits,
      double overlap,
      double score,
      double expectedErrors) {}

  /** One or two spots that a cell may have become. The second may be -1. */
  private record Choice(int spot, int other, double odds, Vector3 miss, double overlap) {}

  private final SpotFrames frames;
  private final int frame;
  private final List<LabeledCell> cells;
  private final Footprints next;
  private final LinkOptions options;
  private final Links byCenters;
  private final TypeOdds types;
  private final int threads;
  private final Progress progress;
  private final int dimension;
  private final double radius;

  /** The room that there is for each cell. */
  private final double room;

  /** The frame is that of the next labels, as {@link SpotFrames} counts them. */
  OverlapStep(OverlapLinks.Setup setup, int frame, List<LabeledCell> cells, Footprints next) {
    frames = setup.frames();
    options = setup.options();
    byCenters = setup.byCenters();
    types = setup.types();
    threads = setup.threads();
    progress = setup.progress();
    this.frame = frame;
    this.cells = cells;
    this.next = next;
    dimension = next.dimension();
    radius =
        Quantile.upperMedian(cells.stream().mapToDouble(cell -> cell.print().radius()).toArray());
    double spacing = next.count() > 2 ? frames.coordinates().length(frames.spacing(frame)) : 0;
    room = StrictMath.pow(Math.max(3 * radius, spacing), dimension);
  }

  /** Links and learns in turns, from a first guess at each cell's step. */
  Outcome from(Vector3[] guess, ColonyHabits known) {
    return from(decide(guess, known).takers, known);
  }

  /** The same from a first guess at the cell that takes each spot. */
  Outcome from(int[] guess, ColonyHabits known) {
    int[] takers = guess;
    for (int round = 1; ; round++) {
      Vector3[] steps = steps(takers);
      Vector3[] expected = expected(steps);
      Outcome outcome = decide(expected, learned(known, takers, steps, expected));
      if (round == ROUNDS || differences(takers, outcome.takers) <= SETTLED * takers.length) {
        return outcome;
      }
      takers = outcome.takers;
    }
  }

  static long differences(int[] takers, int[] others) {
    return IntStream.range(0, takers.length).filter(spot -> takers[spot] != others[spot]).count();
  }

  Vector3[] expected(Vector3[] steps) {
    return new ColonyFlow(
            cells, options.drift() ? steps : new Vector3[steps.length], next.lattice())
        .expected();
  }

  /**
   * The step of each cell of the latest frame to the middle of the spots that it takes, or null.
   */
  Vector3[] steps(int[] takers) {
    Vector3[] steps = new Vector3[cells.size()];
    double[] voxels = voxelsTaken(takers);
    for (int spot = 0; spot < takers.length; spot++) {
      int cell = takers[spot];
      if (cell >= 0 && cells.get(cell).frame() == frame - 1) {
        Vector3 part =
            toward(cells.get(cell).place(), spot).times(next.get(spot).voxels() / voxels[cell]);
        steps[cell] = steps[cell] == null ? part : steps[cell].plus(part);
      }
    }
    return steps;
  }

  private double[] voxelsTaken(int[] takers) {
    double[] voxels = new double[cells.size()];
    for (int spot = 0; spot < takers.length; spot++) {
      if (takers[spot] >= 0) {
        voxels[takers[spot]] += next.get(spot).voxels();
      }
    }
    return voxels;
  }

  private ColonyHabits learned(
      ColonyHabits known, int[] takers, Vector3[] steps, Vector3[] expected) {
    double[] voxels = voxelsTaken(takers);
    int[] linked = IntStream.range(0, steps.length).filter(i -> steps[i] != null).toArray();
    return known.moving(
        IntStream.of(linked)
            .mapToDouble(i -> steps[i].minus(expected[i]).length() / radius)
            .toArray(),
        IntStream.of(linked)
            .mapToDouble(i -> StrictMath.log(voxels[i] / cells.get(i).print().voxels()))
            .toArray(),
        dimension);
  }

  private Outcome decide(Vector3[] expected, ColonyHabits habits) {
    int chunks = Math.min(8 * threads, 1 + cells.size() / 200);
    List<List<Choice>> offers =
        Workers.map(
                chunks,
                threads,
                progress,
                (chunk, shared) -> {
                  KdTree.Search search = next.search(CANDIDATES);
                  return IntStream.range(
                          cells.size() * chunk / chunks, cells.size() * (chunk + 1) / chunks)
                      .mapToObj(i -> choices(cells.get(i), expected[i], habits, search))
                      .toList();
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    SuccessorChoices choices = new SuccessorChoices(next.count());
    offers.forEach(own -> offer(own, choices));
    int[] takers = choices.decide(progress);
    double[] overlaps = new double[cells.size()];
    double score = 0;
    for (int cell = 0; cell < overlaps.length; cell++) {
      Choice made = null;
      for (Choice choice : offers.get(cell)) {
        // Pairs come last, and so replace their single daughters.
        if (takers[choice.spot] == cell && (choice.other < 0 || takers[choice.other] == cell)) {
          made = choice;
        }
      }
      score += made == null ? 0 : StrictMath.log(made.odds);
      overlaps[cell] = made == null ? 0 : made.overlap;
    }
    // Among few cells any links fit some drift, so the drift must be likely too.
    score +=
        StrictMath.log(
            ColonyHabits.density(Vector3.mean(List.of(expected)).length(), radius, dimension));
    double overlap =
        Quantile.upperMedian(
            IntStream.range(0, overlaps.length)
                .filter(i -> cells.get(i).frame() == frame - 1)
                .mapToDouble(i -> overlaps[i])
                .toArray());
    return new Outcome(
        takers, expected, steps(takers), habits, overlap, score, choices.expectedErrors(takers));
  }

  private static void offer(List<Choice> own, SuccessorChoices choices) {
    Map<Integer, Integer> optionOf = new HashMap<>();
    for (Choice choice : own) {
      if (choice.other < 0) {
        optionOf.put(choice.spot, choices.offer(choice.spot, choice.odds));
      } else {
        choices.offerPair(
            optionOf.computeIfAbsent(choice.spot, spot -> choices.offer(spot, Double.MIN_NORMAL)),
            optionOf.computeIfAbsent(choice.other, spot -> choices.offer(spot, Double.MIN_NORMAL)),
            choice.odds);
      }
    }
    choices.endCell();
  }

  private List<Choice> choices(
      LabeledCell cell, Vector3 step, ColonyHabits habits, KdTree.Search search) {
    Vector3 place = cell.place().plus(step);
    long elapsed = frames.elapsed(cell.frame(), frame);
    double reach =
        Double.isNaN(options.distance()) ? Double.POSITIVE_INFINITY : elapsed * options.distance();
    int found = search.around(place.toArray(), 0, reach);
    List<Choice> rough = new ArrayList<>();
    for (int k = 0; k < found; k++) {
      rough.add(single(cell, place, search.point(k), habits));
    }
    for (int a = 0; options.divisions() && !cell.clumped() && a < found; a++) {
      for (int b = a + 1; b < found; b++) {
        rough.add(pair(cell, rough.get(a), rough.get(b), habits));
      }
    }
    double least = NEGLIGIBLE * rough.stream().mapToDouble(Choice::odds).max().orElse(0);
    int[] under = next.under(cell.print(), place);
    return rough.stream()
        .filter(choice -> choice.odds > Math.max(least, 0.01))
        .map(choice -> overlaid(cell.print(), place, under, choice))
        .toList();
  }

  private Choice single(LabeledCell cell, Vector3 place, int spot, ColonyHabits habits) {
    long elapsed = frames.elapsed(cell.frame(), frame);
    Footprint print = next.get(spot);
    Vector3 miss = toward(place, spot);
    double growth = StrictMath.log(print.voxels() / cell.print().voxels());
    double odds =
        goOn(cell, habits)
            * (1 - habits.dividing())
            * ColonyHabits.density(
                miss.length(), habits.scatter() * radius * Math.sqrt(elapsed), dimension)
            * habits.ofGrowth(
                growth, elapsed, cell.print().border() || print.border() ? CUT_SCATTER : 0)
            * follow(cell, spot, false, habits);
    boolean seconded = suggests(cell, spot) && !byCenters.divides(cell.id());
    double farthest =
        cell.print().radius()
            + print.radius()
            + FARTHEST * habits.scatter() * radius * Math.sqrt(elapsed);
    if (!suggests(cell, spot) && miss.length() > farthest) {
      return new Choice(spot, -1, 0, miss, 0);
    }
    return new Choice(spot, -1, seconded ? SECONDED * odds : odds, miss, 0);
  }

  private Choice pair(LabeledCell cell, Choice one, Choice other, ColonyHabits habits) {
    long elapsed = frames.elapsed(cell.frame(), frame);
    Footprint first = next.get(one.spot);
    Footprint second = next.get(other.spot);
    double voxels = first.voxels() + second.voxels();
    Vector3 miss =
        one.miss.times(first.voxels() / voxels).plus(other.miss.times(second.voxels() / voxels));
    double apart = one.miss.minus(other.miss).length();
    double scatter = habits.scatter() * radius;
    double growth = StrictMath.log(voxels / cell.print().voxels());
    boolean cut = cell.print().border() || first.border() || second.border();
    double odds =
        goOn(cell, habits)
            * habits.dividing()
            * ColonyHabits.density(
                miss.length(),
                Math.sqrt(elapsed * scatter * scatter + LOPSIDED * LOPSIDED * apart * apart),
                dimension)
            * ColonyHabits.ofSeparation(apart, first.radius() + second.radius(), dimension)
            * habits.ofGrowth(growth, elapsed, cut ? CUT_SCATTER : DIVISION_SCATTER)
            * ColonyHabits.ofSisters(first.voxels() / second.voxels())
            * follow(cell, one.spot, true, habits)
            * follow(cell, other.spot, true, habits);
    boolean seconded = suggests(cell, one.spot) && suggests(cell, other.spot);
    return new Choice(one.spot, other.spot, seconded ? SECONDED * SECONDED * odds : odds, miss, 0);
  }

  /** The choice with the odds that its overlaps give it. They are Dice's coefficients. */
  private Choice overlaid(Footprint print, Vector3 place, int[] under, Choice choice) {
    double inPlace = overlap(print, under, choice);
    double inShape = overlap(print, next.under(print, place.plus(choice.miss)), choice);
    double factor =
        StrictMath.exp(
            IN_PLACE * (inPlace - PLAIN_IN_PLACE) + IN_SHAPE * (inShape - PLAIN_IN_SHAPE));
    return new Choice(choice.spot, choice.other, choice.odds * factor, choice.miss, inPlace);
  }

  private double overlap(Footprint print, int[] under, Choice choice) {
    double share = Footprints.share(under, choice.spot);
    double voxels = next.get(choice.spot).voxels();
    if (choice.other >= 0) {
      share += Footprints.share(under, choice.other);
      voxels += next.get(choice.other).voxels();
    }
    return 2 * Math.min(voxels, share * print.voxels()) / (print.voxels() + voxels);
  }

  /**
   * The odds that a cell shows again. One that was missed may well be gone, and the centers may
   * know it later.
   */
  private double goOn(LabeledCell cell, ColonyHabits habits) {
    double ending =
        cell.frame() < frame - 1
            ? 0.5
            : Math.max(habits.ending(), cell.print().border() ? CROSSING : 0);
    boolean returnsLater = byCenters.after(cell.id()) >= frames.firstId(frame + 1);
    return (1 - ending) / ending / (returnsLater ? SECONDED * SECONDED : 1);
  }

  /** One over the density of new cells like this spot, and what the types say. */
  private double follow(LabeledCell cell, int spot, boolean daughter, ColonyHabits habits) {
    double beginning = Math.max(habits.beginning(), next.get(spot).border() ? CROSSING : 0);
    return room
        / beginning
        * types.of(frames.spot(cell.id()).type(), frames.get(frame).spot(spot).type(), daughter);
  }

  private boolean suggests(LabeledCell cell, int spot) {
    return byCenters.before(frames.firstId(frame) + spot) == cell.id();
  }

  private Vector3 toward(Vector3 place, int spot) {
    return Vector3.of(
        next.lattice().displacement(place.toArray(), 0, next.center(spot).toArray(), 0), 0);
  }
}
