package medusa.analysis.tissue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Layers;
import medusa.PackedTissues;
import medusa.space.Vector3;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which tissues are taken for one layer. */
class SingleLayerTest {
  private static final String OPEN = "The cells form one open layer.";
  private static final String CLOSED = "The cells form one closed layer.";
  private static final String NONE = "";

  private final Random random = new Random(11);

  private static String told(List<List<Vector3>> frames, Optional<Boolean> settled) {
    return SingleLayer.of(Layers.movie(frames, cell -> ""), settled, Progress.NONE)
        .map(layer -> layer.finding().sentence())
        .orElse(NONE);
  }

  private String told(List<Vector3> centers) {
    return told(List.of(Layers.tilted(Layers.noisy(random, centers, 0.6, 0.6))), Optional.empty());
  }

  private static List<Vector3> with(List<Vector3> some, List<Vector3> others, Vector3 shift) {
    return Stream.concat(some.stream(), others.stream().map(shift::plus)).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 100, 600})
  void sheetsAndCapsAreOpenAndCystsAreClosed(int cells) {
    assertEquals(OPEN, told(Layers.noisy(random, Layers.sheet(cells), 0, 2)));
    assertEquals(OPEN, told(Layers.cap(cells)));
    assertEquals(CLOSED, told(Layers.cyst(cells)));
  }

  @Test
  void sizesMayDifferAndAFewCellsMayStray() {
    List<Vector3> small = Layers.sheet(400).stream().filter(center -> center.x() < 0).toList();
    List<Vector3> large =
        Layers.sheet(100).stream()
            .map(center -> center.times(2))
            .filter(center -> center.x() > 10)
            .toList();
    assertEquals(OPEN, told(with(small, large, Vector3.ZERO)));
    List<Vector3> strays = Layers.cyst(6).stream().map(center -> center.times(4)).toList();
    assertEquals(CLOSED, told(with(Layers.cyst(400), strays, Vector3.ZERO)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {7, 8.2, 12, 16, 20, 30})
  void twoLayersAreNotOne(double apart) {
    assertEquals(
        NONE, told(with(Layers.sheet(300), Layers.sheet(300), new Vector3(5, 2.9, apart))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {11, 13, 15, 17, 19, 28})
  void aSolidOfAnySizeIsNone(double reach) {
    assertEquals(
        NONE,
        told(
            PackedTissues.packed(random, 3, reach, 1, place -> false).stream()
                .map(cell -> Vector3.of(cell.center(), 0))
                .toList()));
  }

  @Test
  void aThickShellAMoundAndARowAreNone() {
    assertEquals(NONE, told(with(Layers.cyst(100), Layers.cyst(175), Vector3.ZERO)));
    assertEquals(NONE, told(with(Layers.sheet(300), Layers.sheet(40), new Vector3(5, 2.9, 8))));
    assertEquals(
        NONE, told(IntStream.range(0, 60).mapToObj(cell -> new Vector3(10 * cell, 0, 0)).toList()));
  }

  @Test
  void eachSampledFrameMustBeALayer() {
    List<Vector3> doubled = with(Layers.sheet(50), Layers.sheet(50), new Vector3(5, 2.9, 8));
    assertEquals(NONE, told(List.of(doubled, Layers.cap(100)), Optional.empty()));
    assertEquals(
        "The cells form one layer, which is open in frame 0 and closed in frame 1.",
        told(List.of(Layers.cap(100), Layers.cyst(100)), Optional.empty()));
  }

  @Test
  void theOptionSettlesItAndAFlatMovieIsNoneUnlessItSaysSo() {
    assertEquals(NONE, told(List.of(Layers.cap(100)), Optional.of(false)));
    assertEquals(OPEN, told(List.of(Layers.cap(100)), Optional.of(true)));
    assertTrue(told(List.of(Layers.cap(10)), Optional.of(true)).contains("as the options ask"));
    assertEquals(NONE, told(List.of(Layers.sheet(100)), Optional.empty()));
    assertTrue(told(List.of(Layers.sheet(100)), Optional.of(true)).contains("is flat"));
  }
}
