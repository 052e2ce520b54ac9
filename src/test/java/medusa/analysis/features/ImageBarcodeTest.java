package medusa.analysis.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.Sizes;
import medusa.kinetic.Radius;
import medusa.persistence.Barcode;
import medusa.persistence.Lifetimes;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ImageBarcodeTest {
  private record Life(int cell, double start, double end, Set<Integer> faces) {}

  @ParameterizedTest
  @EnumSource(Movies.class)
  void barsCountTheCyclesOfATypeThatAllCellsDoNotFill(Movies kind) {
    Random random = new Random(kind.ordinal());
    checkCounts(kind.make(random), Radius.fixed(8), 3, random);
  }

  @ParameterizedTest
  @EnumSource(names = {"WANDERING", "FLAT", "GRID_SHEARED", "DUPLICATES", "LINEAGES"})
  void soTheyDoWhereCellsAreHidden(Movies kind) {
    Random random = new Random(kind.ordinal());
    checkCounts(Sizes.HOPPING.give(kind.make(random), random), Radius.weighted(5), 3, random);
  }

  @ParameterizedTest
  @CsvSource({"2, 7.6", "3, 8.9"})
  void soTheyDoOnATorusThatIsFullAtTimes(int dimension, double radius) {
    Random random = new Random(2);
    checkCounts(Movies.confluent(random, dimension), Radius.fixed(radius), dimension, random);
  }

  private static void checkCounts(Tracks tracks, Radius radius, int dimensions, Random random) {
    Features features = Features.of(tracks, radius, true, 2, Progress.NONE);
    int[] frames = tracks.frames();
    for (int trial = 0; trial < 8; trial++) {
      double time = frames[0] + random.nextDouble() * (frames[frames.length - 1] - frames[0]);
      Scene scene = new Scene(features.medusa().snapshot(time));
      for (String type : tracks.types()) {
        for (int d = 0; d < dimensions; d++) {
          assertEquals(
              scene.independent(scene.cycles(d, scene.tracks(type)), d, scene.tracks("all")),
              spanning(features.imageBarcodes().get(type).dimension(d), time, time),
              type + " in dimension " + d + " at " + time);
        }
      }
    }
  }

  /** The bars that span two times are the classes that can be carried from one to the other. */
  @ParameterizedTest
  @CsvSource({"1, 2, 50, 4, 0", "2, 2, 80, 6, 1", "3, 3, 40, 5.5, 1", "4, 3, 70, 6.7, 2"})
  void barsLastAsLongAsTheirClassesCanBeCarried(
      int seed, int space, int cells, double radius, int dimension) {
    Tracks tracks = Crowds.mostlyA(new Random(seed), cells, space);
    Features features = Features.of(tracks, Radius.fixed(radius), true, 2, Progress.NONE);
    Lifetimes lifetimes = features.medusa().lifetimes();
    List<Life> own =
        lives(lifetimes, dimension).stream()
            .filter(life -> lifetimes.group(dimension, life.cell) == 0)
            .toList();
    List<Life> cofaces = lives(lifetimes, dimension + 1);
    TreeSet<Double> events = new TreeSet<>();
    for (List<Life> lives : List.of(own, cofaces)) {
      lives.forEach(life -> events.addAll(List.of(life.start, life.end)));
    }
    Barcode image = features.imageBarcodes().get("a").dimension(dimension);
    assertNotEquals(
        features.medusa().barcode("a").dimension(dimension).stream().toList(),
        image.stream().toList());
    for (double start : new double[] {0.3, 1.6}) {
      List<Set<Integer>> carried = cycles(own, start);
      List<Set<Integer>> zeros = filled(own, cofaces, start);
      for (double event : events.subSet(start, start + 0.7)) {
        double after = (event + events.higher(event)) / 2;
        List<Set<Integer>> filled = filled(own, cofaces, event);
        carried = carry(carried, filled, present(own, after));
        zeros = carry(zeros, filled, present(own, after));
        assertEquals(carried.size() - zeros.size(), spanning(image, start, after), "to " + after);
      }
    }
  }

  private static int spanning(Barcode bars, double start, double end) {
    return (int) bars.stream().filter(bar -> bar.birth() < start && end < bar.death()).count();
  }

  private static List<Life> lives(Lifetimes lifetimes, int dimension) {
    List<Life> lives = new ArrayList<>();
    lifetimes.forEachLife(
        dimension,
        (cell, start, end) -> {
          Set<Integer> faces =
              IntStream.range(0, dimension == 0 ? 0 : dimension + 1)
                  .mapToObj(i -> lifetimes.face(dimension, cell, i))
                  .collect(Collectors.toSet());
          lives.add(new Life(cell, start, end, faces));
        });
    return lives;
  }

  private static List<Life> at(List<Life> lives, double time) {
    return lives.stream().filter(life -> life.start <= time && time <= life.end).toList();
  }

  private static Set<Integer> present(List<Life> lives, double time) {
    return at(lives, time).stream().map(Life::cell).collect(Collectors.toSet());
  }

  private static List<Set<Integer>> cycles(List<Life> own, double time) {
    List<Set<Integer>> withFaces = new ArrayList<>();
    for (Life life : at(own, time)) {
      Set<Integer> vector = new HashSet<>(Set.of(life.cell));
      life.faces.forEach(face -> vector.add(~face));
      withFaces.add(vector);
    }
    return Span.within(withFaces, cell -> cell >= 0);
  }

  private static List<Set<Integer>> filled(List<Life> own, List<Life> cofaces, double time) {
    return Span.within(
        at(cofaces, time).stream().map(Life::faces).toList(), present(own, time)::contains);
  }

  private static List<Set<Integer>> carry(
      List<Set<Integer>> cycles, List<Set<Integer>> filled, Set<Integer> left) {
    List<Set<Integer>> all = new ArrayList<>(cycles);
    all.addAll(filled);
    return Span.within(all, left::contains);
  }
}
