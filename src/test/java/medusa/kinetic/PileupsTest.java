package medusa.kinetic;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiPredicate;
import medusa.Movies;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.ResultCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PileupsTest {
  private static Tracks parked(int cells, BiPredicate<Integer, Integer> isParked) {
    return Movies.of(
        cells,
        4,
        (cell, frame) -> isParked.test(cell, frame) ? new double[3] : Movies.grid(cell + 1, 10));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3})
  void aFrameOfCellsAtOnePlaceIsRefusedWithItsCause(int bad) {
    Tracks tracks = parked(1000, (cell, frame) -> frame == bad);
    for (Tracks movie : List.of(tracks, tracks.periodic(110, 0, 0, 0, 110, 0, 0, 0, 110))) {
      String message =
          assertThrows(
                  BadInputException.class,
                  () -> new KineticAlphaComplex(movie, Radius.fixed(7), ResultCache.NONE, false))
              .getMessage();
      assertTrue(message.startsWith("In frame " + bad + ", more than"), message);
      assertTrue(message.contains("(0, 0, 0)"), message);
    }
  }

  @Test
  void smallPilesAndThoseThatRestOrGrowSlowlyPass() {
    int most = Pileups.MOST_CELLS;
    for (Tracks tracks :
        List.of(
            parked(1000, (cell, frame) -> cell < most && frame == 1),
            parked(1000, (cell, frame) -> true),
            parked(1000, (cell, frame) -> cell < frame * most / 2))) {
      assertDoesNotThrow(() -> Pileups.check(new Trajectories(tracks, false)));
    }
  }
}
