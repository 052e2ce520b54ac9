package medusa.analysis.affinity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
import medusa.analysis.ScaleDownNote;
import medusa.analysis.affinity.StepFrame.Cell;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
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

  private final Tracks tracks;
  private final boolean sized;
  private final int gap;

  private final int kinds;
  private final List<String> types;
  private final List<StepFrame> frames;
  private final int[] regions;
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
                    cells.get(i), gap, cell -> lot(cell) < shares[cell.kind()], tracks.lattice()));
    regions = regions();
    boolean others =
        cells.stream().flatMap(List::stream).anyMatch(cell -> cell.kind() == types.size());
    kinds = types.size() + (others ? 1 : 0);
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
      for (int i = 0; i < track.spots().size(); i++) {
        String type = earlierType(track, i);
        if (!type.isEmpty() && new Cell(track, 0, i, 0, 0).steps(gap)) {
          counts.computeIfAbsent(type, any -> new long[1])[0]++;
        }
      }
    }
    return counts;
  }

  private List<List<Cell>> cellsIn(int[] numbers) {
    List<List<Cell>> cells =
        Stream.<List<Cell>>generate(ArrayList::new).limit(numbers.length).toList();
    for (int number = 0; number < tracks.list().size(); number++) {
      Track track = tracks.list().get(number);
      if (tracks.isLone(track)) {
        continue;
      }
      double[] radii = sized ? tracks.radii(track) : null;
      for (int i = 0; i < track.spots().size(); i++) {
        Spot spot = track.spots().get(i);
        int frame = Arrays.binarySearch(numbers, spot.frame());
        if (frame >= 0) {
          int kind = types.indexOf(earlierType(track, i));
          double radius = sized ? radii[i] : 0.5;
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
    Vector3[] starts = new Vector3[tracks.list().size()];
    for (StepFrame frame : frames) {
      Vector3 middle = frame.cells().isEmpty() ? null : BoundingBox.of(frame.centers()).center();
      for (int i = 0; i < frame.cells().size(); i++) {
        int number = frame.cells().get(i).number();
        if (starts[number] == null) {
          starts[number] = Vector3.of(frame.centers(), i).minus(middle);
        }
      }
    }
    int[] found = new int[starts.length];
    List<Integer> seen =
        IntStream.range(0, starts.length).filter(i -> starts[i] != null).boxed().toList();
    halve(seen, starts, 0, REGIONS, found);
    return found;
  }

  private static void halve(List<Integer> part, Vector3[] starts, int first, int count, int[] to) {
    if (count == 1 || part.size() < 8) {
      part.forEach(track -> to[track] = first);
      return;
    }
    BoundingBox box = BoundingBox.of(part.stream().map(track -> starts[track].toArray()).toList());
    int axis = box.side(0) == box.longest() ? 0 : box.side(1) == box.longest() ? 1 : 2;
    List<Integer> sorted = new ArrayList<>(part);
    sorted.sort(Comparator.comparingDouble(track -> starts[track].along(axis)));
    int middle = sorted.size() / 2;
    halve(sorted.subList(0, middle), starts, first, count / 2, to);
    halve(sorted.subList(middle, sorted.size()), starts, first + count / 2, count / 2, to);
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

  Lattice lattice() {
    return tracks.lattice();
  }

  /** The mean of the cells of a kind. */
  double radius(int kind) {
    return frames.stream()
        .flatMap(frame -> frame.cells().stream())
        .filter(cell -> cell.kind() == kind)
        .mapToDouble(Cell::radius)
        .average()
        .orElse(Double.NaN);
  }
}
