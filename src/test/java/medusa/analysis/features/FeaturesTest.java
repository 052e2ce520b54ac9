package medusa.analysis.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingChecks;
import medusa.analysis.ScaleDownNote;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.persistence.Ends;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class FeaturesTest {
  private static final int SHELL = 80;
  private static final Bar THROUGHOUT = new Bar(2, 0, 2, Ends.CLOSED_CLOSED);

  private static Features of(Tracks tracks, double radius) {
    return Features.of(tracks, Radius.fixed(radius), false, 2, Progress.NONE);
  }

  private static List<Feature> select(Features features, String type, int dimension) {
    return features.list().stream()
        .filter(feature -> feature.type().equals(type) && feature.bar().dimension() == dimension)
        .toList();
  }

  private static List<Integer> numbers(Features features, int[] cells) {
    return Arrays.stream(cells)
        .mapToObj(cell -> Integer.valueOf(features.medusa().trajectories().get(cell).track()))
        .sorted()
        .toList();
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  /** A shell of radius 20 around one cell at its center and the rest on a sphere of radius 10. */
  private static Features shell(int inner, int frames) {
    return of(
        Crowds.of(
            SHELL + inner,
            frames,
            cell -> cell < SHELL ? "skin" : "core",
            (cell, frame) ->
                cell < SHELL
                    ? Crowds.onSphere(cell, SHELL, 20)
                    : Crowds.onSphere(cell - SHELL, inner, cell == SHELL ? 0 : 10)),
        9);
  }

  private static List<String> sentences(Features features) {
    FindingChecks.assertNumbersAreStated(features.findings());
    return Finding.sentences(features.findings());
  }

  @Test
  void aHollowShellIsALumen() {
    Features features = shell(0, 3);
    assertEquals(
        List.of(THROUGHOUT), features.imageBarcodes().get("skin").dimension(2).stream().toList());
    Feature.Shape shape = select(features, "skin", 2).get(0).shape();
    assertEquals(range(0, SHELL), numbers(features, shape.cells()));
    assertEquals(0, shape.inner().length);
    assertEquals(1, shape.emptyShare());
    assertEquals(List.of(), features.enclosures());
    assertEquals(
        List.of(
            "The cells surround an empty cavity from frame 0 to 2, such as a lumen. In frame 1 it"
                + " is lined by 80 cells of type skin."),
        sentences(features));
  }

  @Test
  void aFilledShellHasTheSameBarButNoImage() {
    Features features = shell(30, 3);
    assertEquals(
        List.of(THROUGHOUT), features.medusa().barcode("skin").dimension(2).stream().toList());
    assertEquals(0, features.imageBarcodes().get("skin").dimension(2).size());
    Feature.Shape shape = select(features, "skin", 2).get(0).shape();
    assertEquals(range(0, SHELL), numbers(features, shape.cells()));
    assertEquals(range(SHELL, SHELL + 30), numbers(features, shape.inner()));
    assertEquals(0, shape.emptyShare());
    assertEquals(
        range(SHELL, SHELL + 30),
        numbers(
            features,
            features.enclosures().stream()
                .filter(e -> e.by().equals("skin") && e.start() == 0 && e.end() == 2)
                .mapToInt(Enclosure::cell)
                .toArray()));
    assertEquals(
        List.of(
            "Cells of type skin form a closed shell from frame 0 to 2. In frame 1 it holds 30"
                + " cells of type core, and is filled, not a lumen."),
        sentences(features));
  }

  @Test
  void aCellThatFloatsInALumenIsEnclosedAndDoesNotFillIt() {
    Features features = shell(1, 3);
    assertEquals(
        List.of(THROUGHOUT), features.imageBarcodes().get("skin").dimension(2).stream().toList());
    assertEquals(1, features.enclosures().size());
    assertEquals(
        List.of(SHELL), numbers(features, select(features, "all", 2).get(0).shape().inner()));
    assertTrue(
        sentences(features).get(1).endsWith("1 cell of type core, and 100 % of it is empty."));
  }

  @Test
  void aSingleFrameHasFeaturesToo() {
    Features features = shell(30, 1);
    assertEquals(
        List.of(
            "Cells of type skin form a closed shell. It holds 30 cells of type core, and is"
                + " filled, not a lumen."),
        sentences(features));
    assertEquals(30, features.enclosures().size());
    assertEquals(List.of(), features.scaledDown());
  }

  /** Twelve cells on a circle of radius r are 2 r sin(15 degrees) apart. */
  @Test
  void aRingEnclosesFromTheMomentItCloses() {
    Tracks tracks =
        Crowds.of(
            13,
            3,
            cell -> cell < 12 ? "ring" : "core",
            (cell, frame) -> Crowds.onCircle(cell, 12, cell < 12 ? 22 - 4 * frame : 0));
    Features features = of(tracks, 5);
    double closes = (22 - 5 / Math.sin(Math.PI / 12)) / 4;
    assertEquals(1, features.enclosures().size());
    assertEquals(closes, features.enclosures().get(0).start(), 1e-7);
    assertEquals(2, features.enclosures().get(0).end());
    assertEquals(
        range(0, 12), numbers(features, select(features, "ring", 1).get(0).shape().cells()));
  }

  @Test
  void eachOfTwoTunnelsGetsItsOwnLoop() {
    // The smaller ring closes later, and a bridge of one cell joins the two.
    Tracks tracks =
        Crowds.of(
            22,
            6,
            cell -> "",
            (cell, frame) -> {
              if (cell < 12) {
                return Crowds.onCircle(cell, 12, 18);
              }
              double[] place = Crowds.onCircle(cell - 12, 10, 15);
              double lift = cell == 12 && frame < 2 ? 20 : 0;
              return new double[] {place[0] + 42, place[1], lift};
            });
    Features features = of(tracks, 5);
    List<Feature> tunnels = select(features, "all", 1);
    assertEquals(2, tunnels.size());
    assertEquals(range(0, 12), numbers(features, tunnels.get(0).shape().cells()));
    assertEquals(range(12, 22), numbers(features, tunnels.get(1).shape().cells()));
    assertTrue(numbers(features, tunnels.get(1).birthCells()).contains(12));
  }

  @Test
  void theSmallerPartOfASplitGetsTheBarOfTheSplit() {
    for (int cut : new int[] {2, 5}) {
      Tracks tracks =
          Crowds.of(
              7,
              5,
              cell -> "",
              (cell, f) -> new double[] {8 * cell + (cell < cut ? 0 : 4 * f), 0, 0});
      Features features = of(tracks, 5);
      Feature split = select(features, "all", 0).get(1);
      assertEquals(0.5, split.bar().birth(), 1e-7);
      assertEquals(List.of(cut - 1, cut), numbers(features, split.birthCells()));
      assertEquals(cut == 2 ? range(0, 2) : range(5, 7), numbers(features, split.shape().cells()));
    }
  }

  @Test
  void whatTheLimitsCutIsSaid() {
    Tracks tracks = Crowds.mostlyA(new Random(3), 80, 3);
    Features all = Features.of(tracks, Radius.fixed(6.7), true, 1, Progress.NONE);
    Features some =
        Features.of(
            tracks, Radius.fixed(6.7), new FeatureLimits(1, 1000, 80, 1, 0, 170), 1, Progress.NONE);
    assertEquals(
        List.of(
            "Of %d long bars, only the 1 longest of each type and dimension name their cells."
                .formatted(all.list().size()),
            "The image barcodes leave out the clusters and the tunnels and the cavities.",
            "Enclosed cells were sought in one frame out of 2."),
        ScaleDownNote.sentences(some.scaledDown()).stream()
            .filter(sentence -> !sentence.startsWith("Clusters"))
            .toList());
    for (Feature kept : some.list()) {
      assertEquals(select(all, kept.type(), kept.bar().dimension()).get(0).bar(), kept.bar());
    }
    assertTrue(some.list().size() >= 3);
    assertEquals(List.of(), some.imageDimensions());
  }
}
