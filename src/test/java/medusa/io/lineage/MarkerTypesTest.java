package medusa.io.lineage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkerTypesTest {
  private static final int CELLS = 200;
  private static final int FRAMES = 40;

  private final Random random = new Random(15);
  private final ReadLog log = new ReadLog("", "line");

  /** Cells that divide in the middle of the movie, cut at 0. Cell i lies at x = i. */
  private Tracks cutMovie(IntToDoubleFunction levelInFrame, double noise) {
    List<Track> list = new ArrayList<>();
    for (int cell = 0; cell < CELLS; cell++) {
      list.add(track("m" + cell, "", cell, 0, 0));
      list.add(track("a" + cell, "m" + cell, cell, 1, FRAMES / 2));
      list.add(track("b" + cell, "m" + cell, cell, 2, FRAMES / 2));
    }
    Tracks tracks =
        Tracks.of(list)
            .withMarker(
                "c",
                spot -> levelInFrame.applyAsDouble(spot.frame()) + noise * random.nextGaussian());
    return MarkerTypes.cut(
            List.of(tracks), "c", new MarkerChoice("", List.of(0.0), false, false), log)
        .get(0);
  }

  private static Track track(String name, String parent, int x, int y, int first) {
    return new Track(
        name,
        parent,
        IntStream.range(first, first + FRAMES / 2)
            .mapToObj(frame -> new Spot(frame, x, y, 0, ""))
            .toList());
  }

  /** The frames in which a cell has another type than it or its mother had before. */
  private static List<Integer> changes(Tracks tracks) {
    List<Integer> frames = new ArrayList<>();
    for (Track track : tracks.list()) {
      Spot before = tracks.motherOf(track).map(Track::last).orElse(track.first());
      for (Spot spot : track.spots()) {
        if (!spot.type().equals(before.type())) {
          frames.add(spot.frame());
        }
        before = spot;
      }
    }
    return frames;
  }

  @Test
  void noiseAtTheCutoffChangesHardlyAnyType() {
    // Cut spot by spot, half of the 11,800 links would change.
    int changes = changes(cutMovie(frame -> 0, 1)).size();
    assertTrue(changes <= 12, changes + " changes");
  }

  @ParameterizedTest
  @CsvSource({"10, 1", "20, 2", "30, 2"})
  void aLastingChangeIsFoundOnceAndInTime(int when, int perLineage) {
    List<Integer> changes = changes(cutMovie(frame -> frame < when ? -2.5 : 2.5, 1));
    assertEquals(perLineage * CELLS, changes.size(), 0.01 * perLineage * CELLS);
    assertTrue(changes.stream().filter(frame -> frame == when).count() > 0.95 * changes.size());
  }

  @Test
  void aSteadyRiseChangesWhereItCrossesAndAFlashChangesNothing() {
    assertEquals(Collections.nCopies(CELLS, 8), changes(cutMovie(frame -> frame - 7.5, 0)));
    assertEquals(List.of(), changes(cutMovie(frame -> frame == 5 || frame == 6 ? 50 : -3, 1)));
  }

  @Test
  void aMissingLevelChangesNoType() {
    assertEquals(List.of(), changes(cutMovie(frame -> frame % 7 == 0 ? Double.NaN : 4, 1)));
  }

  private CutoffSearch.Found search(int cells, DoubleSupplier level) {
    return CutoffSearch.of(DoubleStream.generate(level).limit(cells).toArray(), cells);
  }

  @ParameterizedTest
  @CsvSource({"60, 0.5", "500, 0.1", "5000, 0.9"})
  void twoPeaksArePartedOnAnyScale(int cells, double share) {
    DoubleSupplier level = () -> random.nextGaussian() + (random.nextDouble() < share ? 4 : -4);
    CutoffSearch.Found plain = search(cells, level);
    CutoffSearch.Found skewed = search(cells, () -> 300 * Math.exp(level.getAsDouble() / 2));
    assertTrue(plain.partsTwoPeaks() && skewed.partsTwoPeaks());
    assertEquals(0, plain.cutoff(), 1.5);
    assertEquals(0, 2 * Math.log(skewed.cutoff() / 300), 1.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 300, 30_000})
  void onePeakIsNotTakenForTwo(int cells) {
    assertFalse(search(cells, random::nextGaussian).partsTwoPeaks());
    assertFalse(search(cells, () -> Math.exp(random.nextGaussian())).partsTwoPeaks());
    assertFalse(search(cells, () -> Math.rint(12 + 3 * random.nextGaussian())).partsTwoPeaks());
  }
}
