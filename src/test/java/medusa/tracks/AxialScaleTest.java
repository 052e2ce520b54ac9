package medusa.tracks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.work.Quantile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** With {@code -Dfigures=true}, this also prints the figures of {@code docs/calibration.md}. */
class AxialScaleTest {
  /** Calibrated specimens, whose cells are about 1 apart. */
  enum Shape {
    BALL,
    CYST,
    CAP,
    SLAB,
    DISK,
    MONOLAYER,
    ROUGH_MONOLAYER,
    WALL,
    COLUMN,
    SCATTERED_SLAB,
    SPLIT_NUCLEI,
    CHAINS,
    LAYERED_CRYSTAL,
    SHEARED_CRYSTAL
  }

  private static Spot at(double x, double y, double z) {
    return new Spot(0, x, y, z, "");
  }

  private static List<Spot> specimen(Shape shape, int cells, long seed) {
    Random random = new Random(seed);
    double ball = Math.cbrt(cells / 2.2);
    double sphere = Math.sqrt(cells / 6.5);
    double sheet = Math.sqrt(cells / 0.5);
    double slab = Math.sqrt(cells / 1.4);
    return switch (shape) {
      case BALL -> apart(cells, () -> onSphere(ball * Math.cbrt(random.nextDouble()), random));
      case CYST -> apart(cells, () -> onSphere(sphere + 0.15 * random.nextGaussian(), random));
      case CAP ->
          apart(4 * cells, () -> onSphere(2 * sphere, random)).stream()
              .filter(spot -> spot.z() > sphere)
              .toList();
      case SLAB -> apart(cells, () -> inBox(slab, slab, 2, random));
      case DISK ->
          apart(
              cells,
              () -> stretched(onSphere(1.5 * ball * Math.cbrt(random.nextDouble()), random), 0.25));
      case MONOLAYER -> apart(cells, () -> inBox(sheet, sheet, 0.1, random));
      case ROUGH_MONOLAYER -> apart(cells, () -> inBox(0.9 * sheet, 0.9 * sheet, 0.9, random));
      case WALL -> apart(cells, () -> inBox(sheet, 0.3, sheet, random));
      case COLUMN -> apart(cells, () -> inBox(2, 2, cells / 4.0, random));
      case SCATTERED_SLAB ->
          Stream.generate(() -> inBox(sheet, sheet, 0.5, random)).limit(cells).toList();
      case SPLIT_NUCLEI ->
          specimen(Shape.SLAB, cells, seed).stream()
              .flatMap(
                  s ->
                      random.nextDouble() < 0.1
                          ? Stream.of(s, at(s.x() + 0.05, s.y(), s.z() + 0.4))
                          : Stream.of(s))
              .toList();
      case CHAINS ->
          specimen(Shape.MONOLAYER, cells / 4, seed).stream()
              .flatMap(
                  s ->
                      IntStream.range(0, 4)
                          .mapToObj(k -> shaken(3 * s.x(), 3 * s.y(), 10 * s.z() + k, random)))
              .toList();
      case LAYERED_CRYSTAL -> crystal(cells, 0.4, 0, random);
      case SHEARED_CRYSTAL -> crystal(cells, 0.7, 0.5, random);
    };
  }

  private static List<Spot> crystal(int cells, double height, double shear, Random random) {
    int side = (int) Math.sqrt(cells / 4.0);
    return IntStream.range(0, cells)
        .mapToObj(i -> shaken(i / 4 % side + i % 4 * shear, i / 4 / side, i % 4 * height, random))
        .toList();
  }

  private static Spot shaken(double x, double y, double z, Random random) {
    return at(
        x + 0.05 * random.nextGaussian(),
        y + 0.05 * random.nextGaussian(),
        z + 0.05 * random.nextGaussian());
  }

  /** Balls of width 1 are put down where they fit, and then measured with an error. */
  private static List<Spot> apart(int cells, Supplier<Spot> places) {
    List<Spot> spots = new ArrayList<>();
    for (int tries = 0; spots.size() < cells && tries < 30 * cells; tries++) {
      Spot spot = places.get();
      if (spot.distanceToNearest(spots) > 1) {
        spots.add(spot);
      }
    }
    Random random = new Random(spots.get(0).hashCode());
    return spots.stream()
        .map(s -> shaken(s.x(), s.y(), s.z() + 0.1 * random.nextGaussian(), random))
        .toList();
  }

  private static Spot inBox(double width, double height, double depth, Random random) {
    return at(
        width * random.nextDouble(), height * random.nextDouble(), depth * random.nextDouble());
  }

  private static Spot onSphere(double radius, Random random) {
    double z = 2 * random.nextDouble() - 1;
    double angle = 2 * Math.PI * random.nextDouble();
    double ring = radius * Math.sqrt(1 - z * z);
    return at(ring * Math.cos(angle), ring * Math.sin(angle), radius * z);
  }

  private static Spot stretched(Spot spot, double factor) {
    return new Spot(spot.frame(), spot.x(), spot.y(), factor * spot.z(), "");
  }

  private static List<Spot> stretched(List<Spot> spots, double factor) {
    return spots.stream().map(spot -> stretched(spot, factor)).toList();
  }

  @ParameterizedTest
  @EnumSource
  void calibratedSpecimensPass(Shape shape) {
    for (int cells : new int[] {24, 60, 200}) {
      List<List<Spot>> specimens =
          IntStream.range(0, 4).mapToObj(seed -> specimen(shape, cells, seed)).toList();
      specimens.forEach(one -> assertEquals(1, AxialScale.stretch(List.of(one)), cells + " cells"));
      assertEquals(1, AxialScale.stretch(specimens), cells + " cells, together");
    }
  }

  @ParameterizedTest
  @CsvSource({"BALL, 2", "BALL, 4", "BALL, 20", "BALL, 0.25", "CYST, 4", "SLAB, 4", "DISK, 6"})
  void aSqueezeIsMeasured(Shape shape, double factor) {
    List<Spot> spots = stretched(specimen(shape, 300, 1), 1 / factor);
    assertEquals(1, AxialScale.stretch(List.of(spots)) / factor, 0.15);
  }

  @Test
  void theGuessBuildsOnTheVoxelInForce() {
    List<List<Spot>> flat = List.of(stretched(specimen(Shape.BALL, 300, 1), 0.25));
    assertTrue(AxialScale.doubt(flat, null).orElseThrow().endsWith("--voxel 1,1,4."));
    String text = AxialScale.doubt(flat, new double[] {0.31, 0.31, 0.5}).orElseThrow();
    assertTrue(text.contains("about 4 times too short") && text.endsWith("0.31,0.31,2."), text);
    text = AxialScale.doubt(List.of(stretched(flat.get(0), 8)), null).orElseThrow();
    assertTrue(text.contains("about 2 times too long") && text.endsWith("1,1,0.5."), text);
  }

  @Test
  void aLargeFrameIsSampledWhateverItsOrder() {
    List<Spot> spots = new ArrayList<>();
    List<Spot> block = stretched(specimen(Shape.SLAB, 400, 2), 0.25);
    for (int copy = 0; copy < 100; copy++) {
      for (Spot spot : block) {
        spots.add(at(spot.x() + 18 * (copy % 10), spot.y() + 18 * (copy / 10), spot.z()));
      }
    }
    double stretch = AxialScale.stretch(List.of(spots));
    assertEquals(4, stretch, 0.6);
    Collections.shuffle(spots, new Random(1));
    assertEquals(stretch, AxialScale.stretch(List.of(spots)));
  }

  @Test
  void cellsThatRestAreNoNewEvidenceButOtherSpecimensAre() {
    List<List<Spot>> small =
        IntStream.range(0, 20)
            .mapToObj(seed -> stretched(specimen(Shape.BALL, 50, seed), 0.5))
            .filter(one -> AxialScale.stretch(List.of(one)) == 1)
            .toList();
    assertEquals(2, AxialScale.stretch(small), 0.3);
    List<Spot> movie = new ArrayList<>();
    for (int frame = 0; frame < 6; frame++) {
      for (Spot spot : small.get(0)) {
        movie.add(new Spot(frame, spot.x(), spot.y(), spot.z(), ""));
      }
    }
    assertEquals(1, AxialScale.stretch(List.of(movie)));
  }

  @Test
  void inputsWithoutShapePass() {
    List<Spot> ball = specimen(Shape.BALL, 50, 1);
    for (List<Spot> spots :
        List.of(
            List.<Spot>of(),
            Collections.nCopies(900, at(1, 2, 3)),
            stretched(ball, 0),
            stretched(ball, 1e300),
            stretched(ball, 1e-300))) {
      assertEquals(Optional.empty(), AxialScale.doubt(List.of(spots), null));
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "figures", matches = "true")
  void figures() {
    int falseAlarms = 0;
    int first = Integer.getInteger("first", 1000);
    for (Shape shape : Shape.values()) {
      StringBuilder line = new StringBuilder("figure: " + shape);
      for (int cells : new int[] {50, 100, 400}) {
        List<List<Spot>> all =
            IntStream.range(first, first + 50)
                .mapToObj(seed -> specimen(shape, cells, seed))
                .toList();
        line.append(" | ").append(cells).append(" cells:");
        for (double factor : new double[] {1, 2, 4}) {
          double[] found =
              all.stream()
                  .mapToDouble(one -> AxialScale.stretch(List.of(stretched(one, 1 / factor))))
                  .filter(stretch -> stretch != 1)
                  .toArray();
          line.append(" %d (%.1f)".formatted(found.length, Quantile.lowerMedian(found)));
          falseAlarms += factor == 1 ? found.length : 0;
        }
      }
      System.out.println(line);
    }
    assertTrue(falseAlarms <= 10, falseAlarms + " false alarms");
  }
}
