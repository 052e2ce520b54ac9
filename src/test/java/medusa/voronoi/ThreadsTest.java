package medusa.voronoi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.space.Lattice;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One frame that several threads share has the digits that one thread gives. */
class ThreadsTest {
  @ParameterizedTest
  @CsvSource({
    "false,false,false",
    "false,false,true",
    "true,false,false",
    "true,false,true",
    "false,true,false",
    "false,true,true"
  })
  void threadsChangeNoDigit(boolean weighted, boolean tied, boolean periodic) {
    Random random = new Random(5);
    double[] centers =
        tied
            ? IntStream.range(0, 729)
                .mapToObj(cell -> Movies.grid(cell, 9))
                .flatMapToDouble(Arrays::stream)
                .toArray()
            : random.doubles(3 * 729, 0, 90).toArray();
    List<String> names = Collections.nCopies(729, "");
    Balls equal =
        new Balls(0, Balls.IN_SPACE, 8, centers, names, names)
            .in(
                periodic
                    ? Lattice.ofEdges(new double[3], new double[] {90, 0, 0, 0, 90, 0, 0, 0, 90})
                    : Lattice.NONE);
    List<Balls> frame =
        List.of(weighted ? equal.weighted(random.doubles(729, 1, 6).toArray(), 6) : equal);
    CellShapes one = VoronoiFrame.measure(frame, 1, Progress.NONE).get(0).shapes();
    CellShapes three = VoronoiFrame.measure(frame, 3, Progress.NONE).get(0).shapes();
    assertTrue(one.contacts().cardinality() > 1500);
    assertArrayEquals(one.edgeEnds(), three.edgeEnds());
    assertEquals(one.contacts(), three.contacts());
    assertArrayEquals(one.contactArea(), three.contactArea());
    assertArrayEquals(one.volume(), three.volume());
    assertArrayEquals(one.freeSurface(), three.freeSurface());
    assertArrayEquals(one.surface(), three.surface());
  }
}
