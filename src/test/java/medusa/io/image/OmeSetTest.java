package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import medusa.cli.Run;
import medusa.io.image.RawTiff.Plane;
import medusa.results.saved.SourceImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OmeSetTest extends Images {
  private static final String VOXEL = "PhysicalSizeX='0.5' PhysicalSizeY='0.5' PhysicalSizeZ='2'";

  private static String image(String name, int frames, int slices, int channels, String content) {
    return "<Image Name='%s'><Pixels DimensionOrder='XYZCT' SizeT='%d' SizeZ='%d' SizeC='%d' %s>%s</Pixels></Image>"
        .formatted(name, frames, slices, channels, VOXEL, content);
  }

  private static String data(String place, int count, String file) {
    return "<TiffData %s PlaneCount='%d'><UUID FileName='%s'>id-%s</UUID></TiffData>"
        .formatted(place, count, file, Path.of(file).getFileName());
  }

  private static String ome(String file, String content) {
    return "<?xml version='1.0'?><OME UUID='id-%s'>%s</OME>".formatted(file, content);
  }

  private Path write(String file, String content, List<Plane> planes) throws IOException {
    return new RawTiff(planes).described(ome(file, content)).write(folder.resolve(file));
  }

  /** Three frames of two slices, in files of these numbers of planes. */
  private void split(int... counts) throws IOException {
    StringBuilder runs = new StringBuilder();
    List<List<Plane>> parts = new ArrayList<>();
    for (int part = 0, first = 0; part < counts.length; first += counts[part++]) {
      runs.append(
          data(
              "FirstT='%d' FirstZ='%d'".formatted(first / 2, first % 2),
              counts[part],
              "p" + part + ".tif"));
      parts.add(RawTiff.planes("TZ", 3, 2, 1, 1).subList(first, first + counts[part]));
    }
    for (int part = 0; part < counts.length; part++) {
      write("p" + part + ".tif", image("", 3, 2, 1, runs.toString()), parts.get(part));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void aMovieMayBeSplitAtAnyPlane(int first) throws IOException {
    split(first, 6 - first);
    for (Path path : List.of(folder, folder.resolve("p0.tif"), folder.resolve("p1.tif"))) {
      assertHolds(open(path), 3, 2, 1, Images::value);
      assertEquals(List.of(), log.warnings());
    }
    assertEquals(1, study(folder).size());
  }

  @Test
  void theXmlAndNotTheNamesSaysWhichFileIsWhichChannel() throws IOException {
    String xml =
        image("", 1, 3, 2, data("FirstC='1'", 3, "cells_488.tif") + data("", 3, "cells_561.tif"));
    List<Plane> planes = RawTiff.planes("CZ", 1, 3, 2, 1);
    write("cells_561.tif", xml, planes.subList(0, 3));
    Path second = write("cells_488.tif", xml, planes.subList(3, 6));
    assertHolds(open(folder), 1, 3, 2, Images::value);
    Files.delete(second);
    assertHolds(open(folder), 1, 3, 1, Images::value);
    assertSays(log.warnings(), "1 of the 2 channels", "cells_488.tif");
  }

  @Test
  void aMissingFileIsNamedAndNoPlaneIsMadeUp() throws IOException {
    split(2, 3, 1);
    Path last = Files.move(folder.resolve("p2.tif"), folder.resolve("away"));
    assertHolds(open(folder.resolve("p0.tif")), 2, 2, 1, Images::value);
    assertSays(log.warnings(), "only 2 of the 3 frames", "p2.tif");
    Files.delete(last);
    split(2, 2, 2);
    // A file of the right name from another experiment is no part of the movie.
    new RawTiff(RawTiff.planes("Z", 1, 2, 1, 1))
        .described(ome("other", ""))
        .write(folder.resolve("p1.tif"));
    assertRefused(() -> open(folder.resolve("p0.tif")), "not in its folder", "p1.tif");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCompanionFileDescribesSeveralImages(boolean pointBack) throws IOException {
    List<Plane> planes = RawTiff.planes("PTZ", 2, 2, 1, 2);
    String pointer = "<BinaryOnly MetadataFile='m.companion.ome' UUID='id-m'/>";
    for (int part = 0; part < 3; part++) {
      String name = "abc".charAt(part) + ".tif";
      RawTiff tiff = new RawTiff(planes.subList(2 * part, part == 2 ? 8 : 2 * part + 2));
      (pointBack ? tiff.described(ome(name, pointer)) : tiff).write(folder.resolve(name));
    }
    String first = image("one", 2, 2, 1, data("", 2, "a.tif") + data("FirstT='1'", 2, "b.tif"));
    Path companion = folder.resolve("m.companion.ome");
    Files.writeString(companion, ome("m", first + image("two", 2, 2, 1, data("", 4, "c.tif"))));
    for (Path path : List.of(companion, folder)) {
      assertHolds(open(path), 2, 2, 1, RawTiff.at(0));
      assertSays(log.warnings(), "2 series");
      assertHolds(open(path, "", "two"), 2, 2, 1, RawTiff.at(1));
    }
    assertHolds(open(folder.resolve("b.tif")), 2, 2, 1, RawTiff.at(0));
    assertHolds(open(folder.resolve("c.tif")), 2, 2, 1, RawTiff.at(1));
    assertEquals(2, study(folder).size());
    assertSurvivesMutations(companion, companion);
  }

  @Test
  void eachImageOfAFileIsAMovieThatItsResultsRemember() throws IOException {
    String xml =
        image("e", 2, 1, 1, "<TiffData IFD='0' PlaneCount='2'/>")
            + image("e", 2, 1, 1, "<TiffData IFD='2' PlaneCount='2'/>");
    Path file = write("wt/m.ome.tif", xml, RawTiff.planes("PT", 2, 1, 1, 2));
    assertHolds(open(file, "", "2"), 2, 1, 1, RawTiff.at(1));
    ImagePlus second = ImageView.open(file, "Z", "2", log).image();
    ImagePlus again = SourceImage.of(file, second, null, "Z").open();
    assertHolds(movie(again, "T"), 2, 1, 1, RawTiff.at(1));
    assertEquals(List.of("wt:wt/m_series1:1", "wt:wt/m_series2:2"), study(folder));
    Run run =
        Run.of(
            "detect",
            "--input",
            file,
            "--series",
            "2",
            "--diameter",
            "5",
            "--output",
            folder.resolve("c.csv"));
    assertSays(List.of(run.out()), "Read series 2");
  }

  @Test
  void wholeMoviesInOneFolderAreNotJoinedUnlessTheirNamesCountTime() throws IOException {
    List<Plane> planes = RawTiff.planes("T", 4, 1, 1, 1);
    for (String name : List.of("apart/e%d.ome.tif", "joined/t%d.ome.tif")) {
      write(name.formatted(1), image("", 2, 1, 1, "<TiffData/>"), planes.subList(0, 2));
      write(name.formatted(2), image("", 2, 1, 1, "<TiffData/>"), planes.subList(2, 4));
    }
    assertHolds(open(folder.resolve("joined")), 4, 1, 1, Images::value);
    assertHolds(open(folder.resolve("apart")), 2, 1, 1, Images::value);
    assertSays(log.warnings(), "2 series", "2 (\"e2\")");
  }

  @Test
  void noNameLeadsOutOfTheFolder() throws IOException {
    Path outside = write("x.tif", "", RawTiff.planes("T", 1, 1, 1, 1));
    Files.createDirectory(folder.resolve("in"));
    Files.createSymbolicLink(folder.resolve("in/link.tif"), outside);
    for (String name : List.of("../x.tif", outside.toString(), "link.tif")) {
      String xml = image("", 1, 2, 1, "<TiffData IFD='0'/>" + data("FirstZ='1'", 1, name));
      Path file = write("in/a.tif", xml, RawTiff.planes("T", 1, 1, 1, 1));
      assertRefused(() -> open(file), "not in its folder");
    }
  }

  @Test
  void eachAxisHasItsOwnUnit() throws IOException {
    String xml =
        image("", 1, 2, 1, "<TiffData/>")
            .replace(
                VOXEL,
                "PhysicalSizeX='325' PhysicalSizeXUnit='nm' PhysicalSizeY='0.0005'"
                    + " PhysicalSizeYUnit='mm' PhysicalSizeZ='2'");
    ImageMovie movie = open(write("a.tif", xml, RawTiff.planes("Z", 1, 2, 1, 1)));
    assertArrayEquals(new double[] {0.325, 0.5, 2}, movie.voxel());
    assertEquals("µm", movie.unit());
  }

  @ParameterizedTest
  @CsvSource({"1, true", "0, false"})
  void anAxisThatIsFoldedIntoTimeIsToldOf(int end, boolean told) throws IOException {
    String xml = image("", 2, 1, 1, "<TiffData/>") + "<ModuloAlongT Start='0' End='" + end + "'/>";
    open(write("a.tif", xml, RawTiff.planes("T", 2, 1, 1, 1)));
    assertEquals(told, log.warnings().toString().contains("further axis"));
  }

  @Test
  void mutatedSetsEndInAnImageOrAClearError() throws IOException {
    split(3, 3);
    assertSurvivesMutations(folder.resolve("p0.tif"), folder.resolve("p1.tif"));
  }
}
