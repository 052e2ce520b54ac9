package medusa.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.PackedTissues;
import medusa.exact.Circumsphere;
import medusa.kinetic.Radius;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Weighted balls in general position, against integers that are taken straight from the tracks,
 * without the engine's rounding and perturbation.
 */
class WholeNumberMedusaTest {
  private static final int CELLS = 11;
  private static final int TICKS = 64;

  @ParameterizedTest
  @CsvSource({"2, 0", "2, 30000", "3, 0", "3, 50000"})
  void theComplexIsThatOfItsDefinitionAtEveryTick(int dimension, int common) {
    Random random = new Random(dimension + common);
    Tracks centers =
        Movies.of(
            CELLS,
            2,
            (cell, frame) ->
                IntStream.range(0, 3)
                    .mapToDouble(axis -> axis < dimension ? random.nextInt(400_000) : 0)
                    .toArray());
    Tracks tracks =
        PackedTissues.withRadii(
            centers, cell -> random.nextInt(random.nextBoolean() ? 50_000 : 220_000));
    Medusa medusa = Medusa.of(tracks, Radius.weighted(common));
    int absences = 0;
    for (int tick = 0; tick <= TICKS; tick++) {
      Snapshot snapshot = medusa.snapshot((double) tick / TICKS);
      assertEquals(byDefinition(tracks, dimension, common, tick), Textbook.simplices(snapshot));
      absences += CELLS - snapshot.cells().size();
    }
    assertTrue(absences > TICKS / 4, "too few cells are hidden: " + absences);
  }

  /** Each set of balls whose smallest orthogonal sphere is short and empty, and its subsets. */
  private static Set<Set<String>> byDefinition(Tracks tracks, int dimension, int common, int tick) {
    List<BigInteger[]> balls =
        tracks.list().stream().map(track -> ball(track, tracks.radii(track), tick)).toList();
    Set<Set<String>> simplices = new HashSet<>();
    for (int set = 1; set < 1 << CELLS; set++) {
      if (Integer.bitCount(set) <= dimension + 1) {
        Circumsphere sphere = new Circumsphere(members(set).mapToObj(balls::get).toList());
        boolean belongs =
            sphere.isWithin(BigInteger.valueOf(2L * TICKS * common))
                && balls.stream().noneMatch(sphere::holds);
        for (int face = set; belongs && face > 0; face = face - 1 & set) {
          simplices.add(
              members(face).mapToObj(i -> tracks.list().get(i).name()).collect(Collectors.toSet()));
        }
      }
    }
    return simplices;
  }

  private static IntStream members(int set) {
    return IntStream.range(0, CELLS).filter(i -> (set >> i & 1) != 0);
  }

  /** The center and the weight, in a unit that makes them whole. */
  private static BigInteger[] ball(Track track, double[] radii, int tick) {
    BigInteger[] ball = new BigInteger[4];
    Arrays.setAll(
        ball,
        i ->
            i < 3
                ? between(track.first().place()[i], track.last().place()[i], tick)
                : between(radii[0], radii[1], tick).pow(2));
    return ball;
  }

  private static BigInteger between(double start, double end, int tick) {
    return BigInteger.valueOf((long) start * (TICKS - tick) + (long) end * tick);
  }
}
