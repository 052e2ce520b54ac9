package medusa.persistence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.Sizes;
import medusa.kinetic.Radius;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shortcuts for solid tissue change no bar. The same simplices without a space take none. */
class SolidTissueTest {
  @ParameterizedTest
  @CsvSource({"2, 7.2, false", "2, 6.2, true", "3, 7.7, false", "3, 8.6, false", "3, 7, true"})
  void barsAreThoseOfTheSimplicesAlone(int dimension, double radius, boolean weighted) {
    int sealed = 0;
    for (int seed = 0; seed < 2; seed++) {
      Random random = new Random(seed);
      Tracks tracks = tissue(random, dimension);
      Medusa medusa =
          weighted
              ? Medusa.of(Sizes.CHANGING.give(tracks, random), Radius.weighted(radius))
              : Medusa.of(tracks, Radius.fixed(radius));
      Lifetimes placed = medusa.lifetimes();
      List<List<Bar>> found = bars(placed, medusa.frameMoments(), dimension);
      assertEquals(bars(withoutSpace(placed), medusa.frameMoments(), dimension), found);
      sealed += found.get(1).size() - found.get(3).size();
      int[] fillings = new SealedCells(placed, new int[] {1}, Progress.NONE).fillings(1);
      assertTrue(IntStream.of(fillings).filter(group -> group >= 0).count() < fillings.length);
    }
    assertTrue(sealed != 0, "some voids of the type a must be filled by other cells");
  }

  /** Those of all cells, and of the voids of each type and of its image. */
  private static List<List<Bar>> bars(Lifetimes lifetimes, int[] frames, int dimension) {
    ReductionTrace ofAll = new ReductionTrace(1, 0, 0, Long.MAX_VALUE, true);
    ReductionTrace ofTypes = new ReductionTrace(1, 0, 0, Long.MAX_VALUE, true);
    Homology all = LevelSetReduction.ofAll(lifetimes, frames, ofAll, Progress.NONE);
    List<Homology> types = LevelSetReduction.ofGroups(lifetimes, frames, 2, ofTypes, Progress.NONE);
    List<ImageReduction.Part> parts =
        List.of(
            new ImageReduction.Part(0, dimension - 1), new ImageReduction.Part(1, dimension - 1));
    List<Homology> images = ImageReduction.of(types, ofTypes, ofAll, parts, 1, Progress.NONE);
    return Stream.concat(
            Stream.of(all.barcode()),
            Stream.concat(types.stream(), images.stream())
                .map(own -> own.barcode().dimension(dimension - 1)))
        .map(barcode -> barcode.stream().sorted(Comparator.comparing(Bar::toString)).toList())
        .toList();
  }

  private static Lifetimes withoutSpace(Lifetimes placed) {
    return new Lifetimes(
            IntStream.rangeClosed(0, placed.dimension())
                .mapToObj(placed::simplices)
                .toArray(Lifetimes.Layer[]::new),
            IntStream.range(0, placed.momentCount()).mapToDouble(placed::time).toArray(),
            new BitSet(),
            Lifetimes.Space.NONE,
            null)
        .grouped(placed.groups(0));
  }

  /** A jostling grid, mostly of the type a, in which a few cells come late or go early. */
  private static Tracks tissue(Random random, int dimension) {
    int side = dimension == 2 ? 14 : 6;
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < Math.pow(side, dimension); cell++) {
      int[] home = {cell % side, cell / side % side, cell / side / side};
      String type = random.nextInt(7) > 0 ? "a" : random.nextInt(4) > 0 ? "b" : "";
      int first = cell % 61 == 30 ? 3 : 0;
      int last = cell % 67 == 40 ? 6 : 9;
      List<Spot> spots = new ArrayList<>();
      for (int frame = first; frame <= last; frame++) {
        double[] place = new double[3];
        Arrays.setAll(
            place, axis -> axis < dimension ? 8 * home[axis] + 1.2 * random.nextGaussian() : 0);
        spots.add(Movies.spot(frame, place, type));
      }
      tracks.add(new Track("" + cell, "", spots));
    }
    return Tracks.of(tracks);
  }
}
