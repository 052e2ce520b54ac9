package medusa.spacetime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.kinetic.Radius;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComplexReplayTest {
  @ParameterizedTest
  @EnumSource
  void showsWhatTheMedusaHolds(Movies movie) {
    Random random = new Random(5);
    Tracks tracks = movie.make(random);
    Radius radius = movie.ordinal() % 2 == 0 ? Radius.fixed(7) : Radius.followingSpacing();
    Medusa medusa = Medusa.of(tracks, radius);
    ComplexReplay replay = new ComplexReplay(tracks, radius);
    int[] frames = replay.frames();
    DoubleStream between = random.doubles(4, frames[0], frames[frames.length - 1]);
    for (double time :
        DoubleStream.concat(IntStream.of(frames).asDoubleStream(), between).toArray()) {
      Snapshot expected = medusa.snapshot(time);
      Snapshot shown = replay.snapshot(time);
      assertEquals(expected.cells(), shown.cells());
      for (int dimension = 1; dimension <= 3; dimension++) {
        assertArrayEquals(expected.simplices(dimension), shown.simplices(dimension), "at " + time);
      }
    }
  }

  @Test
  void refusesATimeOutsideTheMovie() {
    ComplexReplay replay =
        new ComplexReplay(Movies.wandering(new Random(1), 5, 3, 0), Radius.fixed(7));
    assertThrows(BadInputException.class, () -> replay.cells(-0.5));
    assertThrows(BadInputException.class, () -> replay.snapshot(1e6));
  }
}
