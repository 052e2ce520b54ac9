package medusa.io.particles;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.Shared;
import medusa.io.Tables;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.StatedBox;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticleFilesTest extends Tables {
  private static final ReadOptions POINT_SETS = ReadOptions.DEFAULTS.asPointSets();
  private static final String UPRIGHT = "pp pp ff\n-1 3\n0 8\n2 4";
  private static final String XYZ = "2\nfirst\nA 0 0.5 1\nB 2 2.5 3\n2\n\nA 0 0.75 1\nB 2 2.5 4\n";

  private static String dump(int step, String bounds, String columns, String... rows) {
    return "ITEM: TIMESTEP\n%d\nITEM: NUMBER OF ATOMS\n%d\nITEM: BOX BOUNDS %s\nITEM: ATOMS %s\n%s\n"
        .formatted(step, rows.length, bounds, columns, String.join("\n", rows));
  }

  private static List<Spot> spots(Imported imported) {
    return imported.tracks().list().stream().flatMap(track -> track.spots().stream()).toList();
  }

  private static List<Double> radii(Imported imported) {
    return imported.tracks().list().stream()
        .flatMapToDouble(track -> Arrays.stream(imported.tracks().radii(track)))
        .boxed()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "id type x y z, 7 2 0 4 3.5",
    "z y x vx type id, 3.5 4 0 9 2 7",
    "id type xs ys zs, 7 2 0.25 0.5 0.75",
    "id type xsu ysu zsu, 7 2 0.25 0.5 0.75",
    "id type xu yu zu, 7 2 0 4 3.5",
    "id type xu yu zu x y z, 7 2 8 4 3.5 0 4 3.5"
  })
  void everyKindOfCoordinateGivesTheSamePlace(String columns, String row) {
    Imported read = load(dump(100, UPRIGHT, columns, row));
    assertEquals(List.of(new Spot(0, 0, 4, 3.5, "2")), spots(read));
    assertEquals("7:0", lineage(read));
    assertEquals(List.of(true, true, false), read.boxes().get(0).periodic());
  }

  @Test
  void theBoundsOfATiltedBoxEncloseIt() {
    String bounds = "xy xz yz pp pp pp\n-1 6 2\n0 4.5 -1\n0 3 0.5";
    Imported read = load(dump(0, bounds, "xs ys zs", "1 1 1"));
    List<Vector3> edges =
        List.of(new Vector3(4, 0, 0), new Vector3(2, 4, 0), new Vector3(-1, 0.5, 3));
    assertEquals(
        new StatedBox(Vector3.ZERO, edges, List.of(true, true, true)), read.boxes().get(0));
    assertEquals(List.of(new Spot(0, 5, 4.5, 3, "")), spots(read));
  }

  @Test
  void idsLinkShuffledRowsAndImageFlagsUnwrap() {
    String columns = "id x y z ix iy iz";
    String movie =
        dump(0, UPRIGHT, columns, "1 2.75 1 3 0 0 0", "2 1 5 3 0 0 0")
            + dump(500, UPRIGHT, columns, "2 1 5 3 0 0 0", "1 -0.75 1 3 1 0 0");
    assertEquals("1:0,1 2:0,1", lineage(load(movie)));
    assertEquals(-0.75, spots(load(movie)).get(1).x());
    assertEquals(3.25, spots(load(movie, columns("x:xu"))).get(1).x());
    assertEquals("1:0,500 2:0,500", lineage(load(movie, columns("frame:timestep"))));
  }

  @ParameterizedTest
  @CsvSource({
    "xsu ysu zsu ix iy iz, 1.25 0.5 0.75 1 0 0, xu",
    "xs ys zs xsu ysu zsu, 0.25 0.5 0.75 1.25 0.5 0.75, xu",
    "xu yu zu ix iy iz, 4 4 3.5 1 0 0, xsu",
    "xs ys zs ix iy iz, 0.25 0.5 0.75 1 0 0, xsu",
    "x yu z ix iy iz, 0 4 3.5 1 1 0, xu"
  })
  void imageFlagsCountOnlyWhereTheCoordinatesLackThem(String columns, String row, String wanted) {
    assertEquals(
        List.of(new Spot(0, 4, 4, 3.5, "")),
        spots(load(dump(0, UPRIGHT, columns, row), columns("x:" + wanted))));
  }

  @Test
  void threeLengthsAreARectangularLattice() {
    assertEquals(
        load("1\nLattice=\"4 0 0 0 5 0 0 0 6\"\nA 0 0 0\n").boxes(),
        load("1\nLattice=\"4 5 6\"\nA 0 0 0\n").boxes());
  }

  @Test
  void plainXyzIsLinkedByRow() {
    assertEquals("0:0,1 1:0,1", lineage(load(XYZ)));
    assertEquals(new Spot(1, 2, 2.5, 4, "B"), spots(load(XYZ)).get(3));
    assertEquals(spots(load(XYZ)), spots(load("\uFEFF" + XYZ.replace("\n", " \r\n"))));
  }

  @Test
  void extendedXyzNamesItsColumnsAndItsBox() {
    Imported read =
        load(
            "1\nLattice=\"4 0 0 1 5 0 0 0 6\" pbc=\"T T F\" Origin=\"1 2 3\""
                + " Properties=force:R:3:pos:R:3:species:S:1:radius:R:1\n9 9 9 1 2 3 Mo 0.5\n",
            POINT_SETS);
    assertEquals(List.of(new Spot(0, 1, 2, 3, "Mo")), spots(read));
    assertEquals(List.of(0.5), radii(read));
    List<Vector3> edges = List.of(new Vector3(4, 0, 0), new Vector3(1, 5, 0), new Vector3(0, 0, 6));
    assertEquals(
        new StatedBox(new Vector3(1, 2, 3), edges, List.of(true, true, false)),
        read.boxes().get(0));
  }

  @Test
  void radiiComeFromDiametersAndFromAFourthColumn() {
    String sized = dump(0, UPRIGHT, "x y z diameter", "0 0 3 3", "1 1 3 1");
    assertEquals(List.of(1.5, 0.5), radii(load(sized, POINT_SETS)));
    Imported bare = load("0.1 0.2 0.3 1.5\n1.1 1.2 1.3 0.5\n", POINT_SETS);
    assertEquals(new Spot(0, 0.1, 0.2, 0.3, ""), spots(bare).get(0));
    assertEquals(List.of(1.5, 0.5), radii(bare));
  }

  @Test
  void aFileCutAnywhereWithinAFrameIsNamedAsSuch() {
    String frame = dump(0, UPRIGHT, "id x y z", "1 0.25 1.5 3.5", "2 1.25 5.5 2.5");
    for (String whole : List.of(frame + frame.replaceFirst("\n0\n", "\n9\n"), XYZ)) {
      int second = whole.equals(XYZ) ? XYZ.indexOf("2\n\n") : frame.length();
      for (int end = 8; end < whole.length(); end++) {
        String said;
        try {
          Imported read = load(whole.substring(0, end));
          said = String.join(" ", read.warnings());
          assertTrue(end < second || spots(read).contains(spots(load(whole)).get(2)));
        } catch (BadInputException refusal) {
          said = refusal.getMessage();
          assertTrue(end < second, said);
        }
        assertEquals(end != second, said.contains("cut off"), whole.substring(0, end) + said);
      }
    }
  }

  @Test
  void aLostParticleIsLeftOutButManyAreRefused() {
    String rows =
        IntStream.range(0, 99).mapToObj(i -> "A " + i + " 0 0\n").collect(Collectors.joining());
    Imported read = load("100\n\nA 1 nan 0\n" + rows);
    assertEquals(99, spots(read).size());
    assertEquals("1", read.tracks().list().get(0).name());
    assertSays(read.warnings(), "nan on line 3", "left out");
    assertRefused(() -> load("101\n\nA 1 nan 0\nA nan 0 0\n" + rows), "line 4", "no finite");
  }

  @Test
  void faultsAreNamedWithTheirLines() {
    assertRefused(() -> load(dump(0, UPRIGHT, "id x y z", "1 0 0 0", "1 1 1 1")), "line 11", "id");
    assertRefused(() -> load(dump(0, UPRIGHT, "id vx vy", "1 0 0")), "column x is missing");
    assertRefused(() -> load(dump(0, "pp pp pp\n1 0\n0 1\n0 1", "x y z", "0 0 0")), "lower bound");
    assertRefused(() -> load(XYZ.replaceFirst("2", "3")), "line 5", "cut off");
    assertRefused(() -> load("1\nLattice=\"1 0 0\"\nA 0 0 0\n"), "line 2", "9 numbers");
    assertRefused(() -> load("99999999999\n\nA 0 0 0\n"), "20,000,000");
  }

  @ParameterizedTest
  @CsvSource({
    "colloid-crystallising-gel.xyz, 28082, 1",
    "hard-sphere-glass-polydisperse.dat, 16384, 1",
    "mo-nucleus-in-liquid-extended.xyz, 8192, 1",
    "bcc-primitive-triclinic.dump, 27, 1",
    "ti-triclinic-two-rows-short.dump, 382, 1",
    "nacl-scaled-frames.lammpstrj, 3072, 6",
    "binary-lj-unwrapped-frames.atom, 10000, 10",
    "binary-sheared-plain-frames.xyz, 5631, 11",
    "binary-2d-triclinic.atom, 8192, 1"
  })
  void publicFilesHaveTheirCounts(String name, int particles, int frames) {
    Imported read = importFile(Shared.file("data/packings/" + name));
    assertEquals(particles, spots(read).size());
    assertEquals(frames, read.tracks().frames().length);
  }
}
