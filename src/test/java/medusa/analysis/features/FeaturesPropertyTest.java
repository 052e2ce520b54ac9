package medusa.analysis.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.Sizes;
import medusa.analysis.ScaleDownNote;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.spacetime.Medusa;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FeaturesPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 2);
  private static final double INSTANT = 1e-7;

  static Stream<Features> movies() {
    Stream<Features> ties =
        Stream.of(Movies.values())
            .flatMap(
                kind ->
                    IntStream.range(0, SEEDS)
                        .mapToObj(
                            seed -> of(kind.make(new Random(seed * 7919L)), 7.5 - seed % 2 * 2)));
    Stream<Features> crowds =
        IntStream.range(0, 3 * SEEDS)
            .mapToObj(
                seed ->
                    of(
                        Crowds.mostlyA(new Random(seed), 80, seed % 3 == 0 ? 2 : 3),
                        seed % 3 == 2 ? 6.7 : 5.2));
    Stream<Features> weighted =
        Stream.of(Movies.values())
            .flatMap(
                kind ->
                    IntStream.range(0, SEEDS)
                        .mapToObj(
                            seed -> {
                              Random random = new Random(seed * 7919L);
                              Sizes sizes =
                                  Sizes.values()[(seed + kind.ordinal()) % Sizes.values().length];
                              return of(
                                  sizes.give(kind.make(random), random),
                                  Radius.weighted(seed % 2 * 5));
                            }));
    Stream<Features> unequal =
        IntStream.range(0, 2 * SEEDS).mapToObj(seed -> unequalCrowd(seed, 2 + seed % 2));
    return Stream.of(ties, crowds, weighted, unequal).flatMap(some -> some);
  }

  /** Cells of type a are large, so that they hide some of those that they enclose. */
  private static Features unequalCrowd(int seed, int dimension) {
    Random random = new Random(seed);
    Tracks tracks = Crowds.mostlyA(random, 80, dimension);
    Map<String, double[]> radii = new HashMap<>();
    for (Track track : tracks.list()) {
      boolean large = track.first().type().equals("a");
      radii.put(track.name(), random.doubles(4, large ? 6 : 0, large ? 9.5 : 6).toArray());
    }
    return of(tracks.withRadii(radii), Radius.weighted(1));
  }

  private static Features of(Tracks tracks, Radius radius) {
    return Features.of(tracks, radius, true, 2, Progress.NONE);
  }

  private static Features of(Tracks tracks, double radius) {
    return of(tracks, Radius.fixed(radius));
  }

  private static List<String> names(Features features, int[] cells) {
    return Arrays.stream(cells)
        .mapToObj(cell -> features.medusa().trajectories().get(cell).track())
        .toList();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("movies")
  void everyLongBarHasAShapeOfItsOwn(Features features) {
    Medusa medusa = features.medusa();
    for (String type : Stream.concat(Stream.of("all"), medusa.types().stream()).toList()) {
      Barcode barcode = type.equals("all") ? medusa.barcode() : medusa.barcode(type);
      List<Bar> listed =
          features.list().stream().filter(f -> f.type().equals(type)).map(Feature::bar).toList();
      assertTrue(barcode.stream().toList().containsAll(listed));
      assertTrue(listed.containsAll(barcode.stream().filter(b -> isLong(b, medusa)).toList()));
    }
    features.list().forEach(feature -> assertNotNull(feature.shape()));
    Map<List<Object>, List<Feature>> together =
        features.list().stream()
            .collect(
                Collectors.groupingBy(
                    f -> List.of(f.type(), f.bar().dimension(), f.shape().frame())));
    together.values().forEach(alike -> checkShapes(features, alike));
    assertEquals(List.of(), features.scaledDown());
  }

  private static boolean isLong(Bar bar, Medusa medusa) {
    int frame = medusa.trajectories().frameAt(bar.death() - INSTANT * 10);
    return bar.length() >= 1 && medusa.trajectories().frameNumber(frame) > bar.birth();
  }

  private static void checkShapes(Features features, List<Feature> alike) {
    int dimension = alike.get(0).bar().dimension();
    Scene scene = new Scene(features.medusa().snapshot(alike.get(0).shape().frame()));
    Set<String> own = scene.tracks(alike.get(0).type());
    List<Set<Set<String>>> cycles = new ArrayList<>();
    for (Feature feature : alike) {
      List<String> cells = names(features, feature.shape().cells());
      assertTrue(feature.bar().birth() <= feature.shape().frame());
      assertTrue(feature.shape().frame() <= feature.bar().death());
      assertTrue(scene.clusterOf(cells.get(0), own).containsAll(cells));
      if (dimension == 0) {
        assertEquals(scene.clusterOf(cells.get(0), own), Set.copyOf(cells));
        cycles.add(Set.of(Set.of(cells.get(0))));
      } else if (dimension == features.medusa().dimension() - 1) {
        List<Set<Set<String>>> shell = scene.cycles(dimension, Set.copyOf(cells));
        assertTrue(scene.independent(shell, dimension, own) > 0);
        cycles.addAll(shell);
      } else {
        Set<Set<String>> loop = new HashSet<>();
        for (int i = 0; i < cells.size(); i++) {
          assertTrue(loop.add(Set.of(cells.get(i), cells.get((i + 1) % cells.size()))));
        }
        assertTrue(loop.stream().allMatch(scene::has));
        cycles.add(loop);
      }
    }
    assertTrue(scene.independent(cycles, dimension, own) >= alike.size());
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 5.2", "2, 3, 5.2", "3, 3, 6.7"})
  void theCellsAtABarsEndsComeOrGoJustThen(int seed, int dimension, double radius) {
    Features features = of(Crowds.mostlyA(new Random(seed), 80, dimension), radius);
    int checked = 0;
    for (Feature feature : features.list()) {
      Bar bar = feature.bar();
      if (bar.birth() > 0) {
        boolean closed = bar.ends().closedBirth();
        assertEquals(bar.dimension() + (closed ? 1 : 2), feature.birthCells().length);
        checkChange(features, feature.birthCells(), bar.birth(), closed);
        checked++;
      }
      if (bar.death() < 3) {
        boolean closed = bar.ends().closedDeath();
        assertEquals(bar.dimension() + (closed ? 1 : 2), feature.deathCells().length);
        checkChange(features, feature.deathCells(), bar.death(), !closed);
        checked++;
      }
    }
    assertTrue(checked > 3);
  }

  private static void checkChange(Features features, int[] cells, double time, boolean comes) {
    Set<String> simplex = Set.copyOf(names(features, cells));
    assertEquals(!comes, new Scene(features.medusa().snapshot(time - INSTANT)).has(simplex));
    assertEquals(comes, new Scene(features.medusa().snapshot(time + INSTANT)).has(simplex));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 6", "2, 2, 5.3", "3, 3, 7.2", "4, 3, 7.5"})
  void enclosedCellsAreThoseInsideACycleOfTheType(int seed, int dimension, double radius) {
    Random random = new Random(seed);
    assertEnclosuresMatchRays(of(Crowds.mostlyA(random, 80, dimension), radius), dimension, random);
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 2", "3, 3"})
  void aHiddenCellIsNotEnclosed(int seed, int dimension) {
    Features features = unequalCrowd(seed, dimension);
    assertFalse(features.medusa().absences().isEmpty());
    assertEnclosuresMatchRays(features, dimension, new Random(seed));
  }

  private static void assertEnclosuresMatchRays(Features features, int dimension, Random random) {
    List<Double> times = new ArrayList<>(random.doubles(6, 0, 3).boxed().toList());
    features.enclosures().stream()
        .flatMap(enclosure -> Stream.of(enclosure.start(), enclosure.end()))
        .filter(time -> time > 0 && time < 3)
        .limit(5)
        .forEach(time -> times.addAll(List.of(time - INSTANT, time + INSTANT)));
    assertTrue(times.size() > 6);
    for (double time : times) {
      Scene scene = new Scene(features.medusa().snapshot(time));
      int[] listed =
          features.enclosures().stream()
              .filter(e -> e.by().equals("a") && e.start() < time && time < e.end())
              .mapToInt(Enclosure::cell)
              .toArray();
      assertEquals(
          scene.enclosedBy(scene.tracks("a"), dimension),
          Set.copyOf(names(features, listed)),
          "at " + time);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 6", "3, 3, 7.2"})
  void withinLimitsEnclosedCellsAreThoseOfTheFrames(int seed, int dimension, double radius) {
    FeatureLimits limits = new FeatureLimits(100, 1000, 1000, 1_000_000, 1_000_000, 330);
    Tracks tracks = Crowds.mostlyA(new Random(seed), 80, dimension);
    Features features = Features.of(tracks, Radius.fixed(radius), limits, 1, Progress.NONE);
    assertEquals(
        List.of("Enclosed cells were sought in the frames, and not between them."),
        ScaleDownNote.sentences(features.scaledDown()));
    assertFalse(features.enclosures().isEmpty());
    for (int frame : tracks.frames()) {
      Scene scene = new Scene(features.medusa().snapshot(frame));
      int[] listed =
          features.enclosures().stream()
              .filter(e -> !e.exact() && e.start() <= frame && frame <= e.end())
              .mapToInt(Enclosure::cell)
              .toArray();
      assertEquals(
          scene.enclosedBy(scene.tracks("a"), dimension), Set.copyOf(names(features, listed)));
    }
  }
}
