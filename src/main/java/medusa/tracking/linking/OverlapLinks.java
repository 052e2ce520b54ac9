package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracking.linking.OverlapStep.Outcome;
import medusa.tracking.linking.SpecimenTurns.Turn;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Workers;

/**
 * Links a segmentation anew by its labels, frame after frame, once its centers are linked. Where
 * the labels hardly overlap, the links of the centers stay. One frame is in memory at a time.
 */
final class OverlapLinks {
  private static final String STAGE = "Linking by overlap";

  /** The least median overlap at which the labels decide. */
  private static final double TELLING = 0.3;

  /**
   * A frame of many cells needs no other first guess if the labels change at most this share of its
   * links.
   */
  private static final double AGREED = 0.02;

  private static final int MANY = 100;

  /** A label that covers this share of each of two cells holds them both. */
  private static final double COVERED = 0.5;

  /** What all frames share. */
  record Setup(
      SpotFrames frames,
      LinkOptions options,
      Links byCenters,
      TypeOdds types,
      int threads,
      Progress progress) {}

  private final Setup setup;
  private final SpotFrames frames;
  private final List<Turn> turns;
  private final Links links;
  private final double[] expectedErrors;
  private final double[] voxels;

  /** The frames whose labels decided the links out of them. */
  private final BitSet decided = new BitSet();

  private ColonyHabits habits = ColonyHabits.USUAL;
  private List<LabeledCell> cells = List.of();

  OverlapLinks(
      SpotFrames frames,
      LinkEstimate byCenters,
      List<Turn> turns,
      LabelMovie labels,
      Lattice lattice,
      LinkOptions options,
      int threads,
      Progress progress) {
    this.frames = frames;
    this.turns = new ArrayList<>(turns);
    setup =
        new Setup(
            frames,
            options,
            byCenters.links(),
            new TypeOdds(frames, byCenters.links()),
            threads,
            Workers.silent(progress));
    links = new Links(frames.spotCount());
    expectedErrors = byCenters.expectedErrors().clone();
    voxels = new double[frames.spotCount()];
    for (int f = 0; f < frames.count(); f++) {
      progress.report(STAGE, (double) f / frames.count());
      SpotFrame frame = frames.get(f);
      advance(
          f,
          new Footprints(
              frame.spots(), labels.frames().apply(frame.number()), labels.voxel(), lattice));
    }
    if (decided.isEmpty()) {
      return;
    }
    fillFromCenters();
    FalseSpots.cutShortDaughters(frames, links);
  }

  Links links() {
    return decided.isEmpty() ? setup.byCenters : links;
  }

  double[] expectedErrors() {
    return expectedErrors;
  }

  /** The specimen's turns, without those that the labels explain otherwise. */
  List<Turn> turns() {
    return turns;
  }

  BitSet decided() {
    return decided;
  }

  private void advance(int f, Footprints next) {
    List<LabeledCell> open =
        cells.stream()
            .filter(cell -> frames.elapsed(cell.frame(), f) - 1 <= setup.options.gap())
            .toList();
    List<LabeledCell> seen = new ArrayList<>();
    for (int spot = 0; spot < next.count(); spot++) {
      voxels[frames.firstId(f) + spot] = next.get(spot).voxels();
      seen.add(
          new LabeledCell(
              frames.firstId(f) + spot, f, next.get(spot), next.center(spot), Vector3.ZERO, false));
    }
    cells = seen;
    if (open.isEmpty()) {
      return;
    }
    OverlapStep step = new OverlapStep(setup, f, open, next);
    int[] takers = takersByCenters(f, open);
    Vector3[] steps = step.steps(takers);
    Vector3[] expected = step.expected(steps);
    // Footprints are not turned, so a turn that the same cells make is left to their centers.
    boolean same = frames.get(f - 1).size() == next.count();
    boolean turning = same && !turns.isEmpty() && turns.get(f - 1).step() != null;
    Outcome best = turning ? null : best(step, takers, open, f, next);
    if (best != null && best.overlap() >= TELLING) {
      // Among few cells, divisions can look like a turn.
      if (!same
          && !turns.isEmpty()
          && (turns.get(f - 1).step() == null
              || !Arrays.equals(takers, best.takers()) && open.size() < MANY)) {
        turns.set(f - 1, Turn.NONE);
      }
      decided.set(f - 1);
      expectedErrors[f] = best.expectedErrors();
      takers = best.takers();
      steps = best.steps();
      expected = best.expected();
      learn(best, open, f, next);
    }
    Vector3 drift = new ColonyFlow(open, steps, next.lattice()).drift();
    for (int spot = 0; spot < takers.length; spot++) {
      int taker = takers[spot];
      if (taker >= 0) {
        links.add(open.get(taker).id(), frames.firstId(f) + spot);
        Vector3 last = steps[taker] == null ? Vector3.ZERO : steps[taker].minus(drift);
        seen.set(
            spot,
            new LabeledCell(
                frames.firstId(f) + spot, f, next.get(spot), next.center(spot), last, false));
      }
    }
    carry(open, expected, takers, f, next);
  }

  private int[] takersByCenters(int f, List<LabeledCell> open) {
    Map<Integer, Integer> places = new HashMap<>();
    open.forEach(cell -> places.put(cell.id(), places.size()));
    return IntStream.range(frames.firstId(f), frames.firstId(f + 1))
        .map(id -> places.getOrDefault(setup.byCenters.before(id), -1))
        .toArray();
  }

  /** Starts from the links of the centers, from rest, and from a colony that swells evenly. */
  private Outcome best(
      OverlapStep step, int[] byCenters, List<LabeledCell> open, int f, Footprints next) {
    ColonyHabits known = habits.between(frames.get(f - 1).size(), next.count());
    Outcome best = step.from(byCenters, known);
    boolean agreed = OverlapStep.differences(byCenters, best.takers()) <= AGREED * byCenters.length;
    if (!setup.options.drift() || open.size() >= MANY && agreed && best.overlap() >= TELLING) {
      return best;
    }
    List<Vector3[]> guesses = new ArrayList<>();
    guesses.add(step.expected(new Vector3[open.size()]));
    if (!next.lattice().isPeriodic()) {
      guesses.add(swelling(open, f, next.dimension()));
    }
    for (Vector3[] guess : guesses) {
      Outcome other = step.from(guess, known);
      best = other.score() > best.score() ? other : best;
    }
    return best;
  }

  private Vector3[] swelling(List<LabeledCell> open, int f, int dimension) {
    Vector3 from = middle(f - 1);
    Vector3 shift = middle(f).minus(from);
    double factor = StrictMath.pow(volume(f) / volume(f - 1), 1.0 / dimension) - 1;
    return open.stream()
        .map(cell -> shift.plus(cell.place().minus(from).times(factor)))
        .toArray(Vector3[]::new);
  }

  private double volume(int f) {
    return Arrays.stream(voxels, frames.firstId(f), frames.firstId(f + 1)).sum();
  }

  private Vector3 middle(int f) {
    return IntStream.range(frames.firstId(f), frames.firstId(f + 1))
        .mapToObj(id -> Vector3.of(frames.spot(id).place(), 0).times(voxels[id]))
        .reduce(Vector3.ZERO, Vector3::plus)
        .times(1 / volume(f));
  }

  private void learn(Outcome outcome, List<LabeledCell> open, int f, Footprints next) {
    long ended =
        IntStream.range(0, open.size())
            .filter(
                i ->
                    open.get(i).frame() == f - 1
                        && outcome.steps()[i] == null
                        && !open.get(i).print().border())
            .count();
    long begun =
        IntStream.range(0, next.count())
            .filter(spot -> outcome.takers()[spot] < 0 && !next.get(spot).border())
            .count();
    habits = outcome.habits().losing(next.count(), (int) ended, (int) begun);
  }

  /**
   * Keeps the cells that were missed. Where one of them and a neighbor were segmented as one, the
   * neighbor keeps its earlier shape, so that each finds itself again when they part.
   */
  private void carry(
      List<LabeledCell> open, Vector3[] expected, int[] takers, int f, Footprints next) {
    for (int i = 0; i < open.size(); i++) {
      LabeledCell cell = open.get(i);
      if (links.after(cell.id()) != Links.NONE) {
        continue;
      }
      Vector3 place = cell.place().plus(expected[i]);
      cells.add(
          new LabeledCell(
              cell.id(), cell.frame(), cell.print(), place, Vector3.ZERO, cell.clumped()));
      int[] under = next.under(cell.print(), place);
      int spot =
          under.length == 0
              ? -1
              : (int) Quantile.upperMedian(IntStream.of(under).asDoubleStream().toArray());
      if (spot < 0 || Footprints.share(under, spot) < COVERED) {
        continue;
      }
      LabeledCell clump = cells.get(spot);
      LabeledCell other = takers[spot] < 0 ? null : open.get(takers[spot]);
      double alone = (other == null ? cell : other).print().voxels();
      if (next.get(spot).voxels() > alone + COVERED * cell.print().voxels()) {
        cells.set(
            spot,
            new LabeledCell(
                clump.id(),
                f,
                other == null ? clump.print() : other.print(),
                other == null ? clump.place() : other.place().plus(expected[takers[spot]]),
                Vector3.ZERO,
                true));
      }
    }
  }

  /**
   * Adds the links of the centers that join what the labels left open: a leap, a bud, or nuclei
   * whose size is not kept through mitosis.
   */
  private void fillFromCenters() {
    Links byCenters = setup.byCenters;
    for (int id = 0; id < links.size(); id++) {
      int from = byCenters.before(id);
      if (from == Links.NONE || links.before(id) != Links.NONE || links.divides(from)) {
        continue;
      }
      int sister = links.after(from);
      if (sister == Links.NONE || byCenters.before(sister) == from) {
        links.add(from, id);
      }
    }
  }
}
