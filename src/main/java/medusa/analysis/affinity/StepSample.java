package medusa.analysis.affinity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.Jackknife;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.affinity.StepFrame.Cell;
import medusa.space.BoundingBox;
import medusa.space.MovingLattice;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Indices;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Words;
import medusa.work.Workers;

/**
 * The steps that affinities are inferred from: those of the most numerous types, and in a large
 * movie only some of them.
 */
final class StepSample {
  static final int MOST_TYPES = 6;

  /** The cells are parted into so many regions at most. */
  static final int REGIONS = 32;

  /** The regions, and after them the runs that the frames are parted into. */
  static final int BLOCKS = REGIONS + 20;

  /** Of each type. They give intervals of about a tenth of the unit. */
  private static final int MOST_STEPS = 12_000;

  /** Frames are left out until they hold no more spots, or only {@link #FEWEST_FRAMES} are left. */
  private static final int MOST_SPOTS = 40_000;

  private static final int FEWEST_FRAMES = 10;
  private static final int FEWEST_HALVED = 8;

  private final Tracks tracks;
  private final boolean sized;
  private final int gap;

  private final int kinds;
  private final List<String> types;
  private final List<StepFrame> frames;
  private final int[] regions;
  private final double[] radii;
  private final long allSteps;

  /** If the cells have radii, distances are measured in those. */
  StepSample(Tracks tracks, boolean thorough, int threads, Progress progress) {
    this.tracks = tracks;
    sized =
        tracks.hasRadii()
            && tracks.list().stream()
                .map(tracks::radii)
                .flatMapToDouble(Arrays::stream)
                .allMatch(radius -> radius > 0);
    int[] numbers = tracks.frames();
    gap = usualGap(numbers);
    Map<String, long[]> counts = countSteps();

    Set<String> largest =
        tracks.types().stream()
            .filter(counts::containsKey)
            .sorted(Comparator.comparingLong(type -> -counts.get(type)[0]))
            .limit(MOST_TYPES)
            .collect(Collectors.toSet());
    types = tracks.types().stream().filter(largest::contains).toList();
    allSteps = types.stream().mapToLong(type -> counts.get(type)[0]).sum();
    int inner = Math.max(0, numbers.length - 2);
    long affordable = Math.max(FEWEST_FRAMES, (long) MOST_SPOTS * inner / (1 + tracks.spotCount()));
    int count =
        thorough || tracks.spotCount() <= MOST_SPOTS ? inner : (int) Math.min(inner, affordable);
    int[] chosen =
        IntStream.range(0, types.size() < 2 ? 0 : count)
            .map(i -> numbers[1 + (int) ((i + 0.5) * inner / count)])
            .toArray();
    double[] shares = new double[types.size() + 1];
    for (int kind = 0; kind < types.size(); kind++) {
      double steps = (double) counts.get(types.get(kind))[0] * count / inner;
      shares[kind] = thorough ? 1 : MOST_STEPS / steps;
    }
    List<List<Cell>> cells = cellsIn(chosen);
    frames =
        Workers.map(
            cells.size(),
            threads,
            progress,
            (i, own) ->
                new StepFrame(
                    cells.get(i),
                    gap,
                    cell -> lot(cell) < shares[cell.kind()],
                    tracks.boxes(),
                    chosen[i]));
    regions = regions();
    DoubleSummaryStatistics[] byKind = radiiByKind();
    radii = Stream.of(byKind).mapToDouble(own -> own.getSum() / own.getCount()).toArray();
    kinds = types.size() + (byKind[types.size()].getCount() > 0 ? 1 : 0);
  }

  private DoubleSummaryStatistics[] radiiByKind() {
    DoubleSummaryStatistics[] byKind = new DoubleSummaryStatistics[types.size() + 1];
    Arrays.setAll(byKind, kind -> new DoubleSummaryStatistics());
    for (StepFrame frame : frames) {
      for (Cell cell : frame.cells()) {
        byKind[cell.kind()].accept(cell.radius());
      }
    }
    return byKind;
  }

  private static int usualGap(int[] numbers) {
    return (int)
        Quantile.lowerMedian(
            IntStream.range(1, numbers.length)
                .mapToDouble(i -> numbers[i] - numbers[i - 1])
                .toArray());
  }

  private Map<String, long[]> countSteps() {
    Map<String, long[]> counts = new HashMap<>();
    for (Track track : tracks.list()) {
      countSteps(track.spots(), counts);
    }
    return counts;
  }

  /** A step has the type of the spot before it, as in {@link #earlierType}. */
  private void countSteps(List<Spot> spots, Map<String, long[]> counts) {
    for (int i = 1; i + 1 < spots.size(); i++) {
      String type = spots.get(i - 1).type();
      if (!type.isEmpty() && StepFrame.steps(spots, i, gap)) {
        counts.computeIfAbsent(type, any -> new long[1])[0]++;
      }
    }
  }

  private List<List<Cell>> cellsIn(int[] numbers) {
    List<List<Cell>> cells =
        Stream.<List<Cell>>generate(ArrayList::new).limit(numbers.length).toList();
    int[] chosen =
        Arrays.stream(tracks.frames())
            .map(number -> Arrays.binarySearch(numbers, number))
            .toArray();
    for (int number = 0; number < tracks.list().size(); number++) {
      Track track = tracks.list().get(number);
      if (tracks.isLone(track)) {
        continue;
      }
      double[] own = sized ? tracks.radii(track) : null;
      for (int i = 0; i < track.spots().size(); i++) {
        Spot spot = track.spots().get(i);
        int frame = chosen[tracks.frameIndex(spot.frame())];
        if (frame >= 0) {
          int kind = types.indexOf(earlierType(track, i));
          double radius = sized ? own[i] : 0.5;
          cells.get(frame).add(new Cell(track, number, i, kind < 0 ? types.size() : kind, radius));
        }
      }
    }
    return cells;
  }

  /** That of the spot before. Cells that take a type from where they go would seem drawn there. */
  private static String earlierType(Track track, int index) {
    return track.spots().get(Math.max(0, index - 1)).type();
  }

  /** From 0 to 1, and as good as random. */
  private static double lot(Cell cell) {
    return new SplittableRandom((long) cell.number() << 32 | cell.index()).nextDouble();
  }

  /** For each track. It keeps the region in which it is first seen, wherever it goes later. */
  private int[] regions() {
    int[] found = new int[tracks.list().size()];
    double[] starts = new double[3 * found.length];
    BitSet placed = new BitSet();
    for (StepFrame frame : frames) {
      double[] middle = BoundingBox.of(frame.centers()).center().toArray();
      for (int i = 0; i < frame.cells().size(); i++) {
        int number = frame.cells().get(i).number();
        for (int axis = 0; axis < 3 && !placed.get(number); axis++) {
          starts[3 * number + axis] = frame.centers()[3 * i + axis] - middle[axis];
        }
        placed.set(number);
      }
    }
    int[] seen = placed.stream().toArray();
    int[] blocks = Jackknife.blocks(Indices.selectPoints(starts, seen), REGIONS, FEWEST_HALVED);
    for (int i = 0; i < seen.length; i++) {
      found[seen[i]] = blocks[i];
    }
    return found;
  }

  /** The region of a pair, which is the same from either side and at all times. */
  int region(Cell one, Cell other) {
    boolean lower = ((one.number() + other.number()) & 1) == 0;
    return regions[lower == one.number() < other.number() ? one.number() : other.number()];
  }

  /** The block of a frame's run, by the frame's index among {@link #frames}. */
  int run(int frame) {
    return REGIONS
        + (int) ((long) frame * Math.min(BLOCKS - REGIONS, frames.size()) / frames.size());
  }

  /** One for each of the {@link #types}, and one more if there are other cells. */
  int kinds() {
    return kinds;
  }

  /** The types whose steps are kept. A cell's kind is an index into them. */
  List<String> types() {
    return types;
  }

  List<StepFrame> frames() {
    return frames;
  }

  /** Empty if no step of those types is left out. */
  Optional<ScaleDownNote> note() {
    long kept = frames.stream().mapToLong(frame -> frame.steps().size()).sum();
    String sentence = "The affinities rest on %,d of %s. --thorough takes all.";
    return kept == allSteps
        ? Optional.empty()
        : Optional.of(
            new ScaleDownNote(
                String.format(Locale.ROOT, sentence, kept, Words.count(allSteps, "step")), true));
  }

  int trackCount() {
    return regions.length;
  }

  MovingLattice boxes() {
    return tracks.boxes();
  }

  /** The mean of the cells of a kind. */
  double radius(int kind) {
    return radii[kind];
  }
}
