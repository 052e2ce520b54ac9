package medusa.pipeline.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Shared;
import medusa.cli.Commands;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxTest extends Commands {
  private static final String ONE_POINT = "x,y,z\n0.3,7.2,-4\n";

  private String summary(String name) throws IOException {
    String row =
        lines("out/summary.csv").stream()
            .filter(line -> line.startsWith(name + ","))
            .findFirst()
            .orElseThrow();
    return row.substring(name.length() + 1);
  }

  private static double[][] pairs(List<String> lines) {
    return lines.stream()
        .skip(1)
        .map(
            line ->
                Stream.of(line.replace("inf", "99").split(","))
                    .limit(4)
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .sorted(
            Comparator.<double[]>comparingDouble(pair -> pair[1])
                .thenComparingDouble(pair -> Math.E * pair[2] + pair[3]))
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cube        | 1,1,1
          cube        | 1,0,0,7,1,0,-3,20,1
          triclinic   | 1,0,0,0.45,0.9,0,-0.3,0.35,1.4
          triclinic   | 2.35,2.7,0,0.45,0.9,0,2.05,3.05,1.4
          five-points | 1,0,0,0.45,0.9,0,-0.3,0.35,1.4
          2d          | 1,0,0.5,0.866
          2d          | 0.5,0.866,-4.5,-6.062
          """)
  void theToriGiveTheReferenceDiagramsInAnyBasisAndPlace(String name, String box)
      throws IOException {
    double[][] expected =
        pairs(Files.readAllLines(Shared.file("reference/torus-" + name + ".diagram.csv")));
    Path points = Shared.file("reference/torus-" + name + ".csv");
    for (Path input : List.of(points, shifted(points))) {
      run("persistence", input, "out", "--box " + box).assertSucceeded();
      double[][] found = pairs(lines("out/diagram.csv"));
      assertEquals(expected.length, found.length);
      IntStream.range(0, found.length).forEach(i -> assertArrayEquals(expected[i], found[i], 1e-6));
    }
  }

  private Path shifted(Path points) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(points));
    int x = List.of(lines.get(0).split(",")).indexOf("x");
    for (int row = 1; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",");
      // Each lattice here holds the unit along x.
      cells[x] = String.valueOf(Double.parseDouble(cells[x]) - 2.37 + row % 5);
      lines.set(row, String.join(",", cells));
    }
    return Files.write(folder.resolve("shifted.csv"), lines);
  }

  @Test
  void onePointHasSimplicesThatTellTheirCopies() throws IOException {
    run("delaunay", write("in.csv", ONE_POINT), "out", "--box 1,2,3").assertSucceeded();
    assertEquals(
        "1 7 12 6",
        String.join(
            " ",
            summary("vertices"),
            summary("edges"),
            summary("triangles"),
            summary("tetrahedra")));
    run("delaunay", write("in.csv", ONE_POINT), "out", "--box 1,2,3 --radius 1.1")
        .assertSucceeded();
    assertEquals(
        List.of(
            "frame,dimension,a,b,c,d,bx,by,bz,cx,cy,cz,dx,dy,dz",
            "0,0,0,,,,,,,,,,,,",
            "0,1,0,0,,,1,0,0,,,,,,",
            "0,1,0,0,,,0,2,0,,,,,,"),
        lines("out/simplices.csv"));
    assertEquals("\"1,0,0,0,2,0,0,0,3\"", summary("lattice"));
  }

  private String neverDying(Path input, String options) throws IOException {
    run("persistence", input, "out", options).assertSucceeded();
    return lines("out/diagram.csv").stream()
        .filter(row -> row.contains("inf"))
        .map(row -> row.split(",")[1])
        .collect(Collectors.joining());
  }

  @Test
  void eachFrameOfAFileHasItsOwnBoxUnlessAnOptionSaysOtherwise() throws IOException {
    String frame = "1\nLattice=\"%s 0 0 1 5 0 0 0 6\" pbc=\"T T F\"\nAr 0 0 0\n";
    Path file = write("in.xyz", frame.formatted(2) + frame.formatted(4));
    assertEquals("01120112", neverDying(file, ""));
    assertHolds(String.join(" ", lines("out/diagram.csv")), "1,1,1,inf,0", "1,1,2,inf,1");
    assertEquals("00", neverDying(file, "--box none"));
    assertEquals("0101", neverDying(file, "--periodic z"));
    assertEquals("0111222301112223", neverDying(file, "--box 1,1,1"));
    run("sorting", file, "movie", "--radius 0.6").assertRefused("when the box is narrowest");
    Path list = write("boxes.txt", "#iter Lx Ly Lz\r\n0 2 9 9\r\n1 4 9 9 0.5 0 0\r\n");
    neverDying(file, "--box " + list);
    assertHolds(String.join(" ", lines("out/diagram.csv")), "1,1,1,inf,0", "1,1,2,inf,1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --box 1,1,0                      | --box 1,1,0: The box is flat
          --box 1,0,0,0,1,0,1,1,0          | The box is flat
          --box 1,0,0,0,1,0,0.1,0.7,1e-12  | The box is flat
          --box 1,2,2,4                    | The box is flat
          --box 1,-1,1                     | positive lengths
          --box 1                          | --box has 1 number.
          --box 1,2,3,4,5,6                | --box has 6 numbers
          --box 1,1,nan                    | --box must be its lengths
          --box 1,1,inf                    | --box must be its lengths
          --box 1,,1                       | --box must be its lengths
          --box 1x1x1                      | --box must be its lengths
          --box 1e60,1e60,1e60             | from 1e-48 to 1e48
          --box 1e-20,1e-20,1e-20          | 1e12 boxes away
          --box 1,1                        | the centers differ in x, y and z
          --box 1,1,1 --dimension 2        | is a box in space
          --box 1,1,1 --periodic xw        | --periodic must be the axes
          --box none --periodic x          | Give only one
          --periodic xy                    | the input states none
          """)
  void aFlatOrMalformedBoxIsRefused(String options, String message) throws IOException {
    run("delaunay", write("in.csv", ONE_POINT + "1,2,3\n"), "out", options).assertRefused(message);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aDumpKeepsItsBoxWithOtherSpaces() throws IOException {
    String dump =
        "ITEM: NUMBER OF ATOMS\n"
            + "1\n"
            + "ITEM: BOX BOUNDS pp ff pp\n"
            + "0 2\n"
            + "0 3\n"
            + "0 4\n"
            + "ITEM: ATOMS x y z\n"
            + "1 1 1\n";
    assertEquals("0112", neverDying(write("in.dump", dump.replace(": ", ":\u00a0")), ""));
  }

  @Test
  void aFlatBoxInAFileIsNamedWithItsFrame() throws IOException {
    Path file = write("in.xyz", "2\nLattice=\"1 0 0 2 0 0 0 0 1\"\nAr 0 0 0\nAr 1 2 3\n");
    run("delaunay", file, "out", "").assertRefused("in.xyz, frame 0: The box is flat");
    run("delaunay", file, "out", "--box " + write("boxes.txt", "0 1 1\n"))
        .assertRefused("line 1 is no box");
  }

  /** The primitive and the cubic cell of FCC, and that of HCP. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,0,0                   | 0,1,1,1,0,1,1,1,0  | 0,2,1
          0,0,0 0,1,1 1,0,1 1,1,0 | 2,2,2              | 0,2,1
          0,0,0 3,3,0              | 3,0,-3,0,3,-3,4,4,4 | 1,1,1
          """)
  void idealCellsHaveTheThesisPairs(String points, String box, String pairs) throws IOException {
    run(
            "packing",
            write("in.csv", "x,y,z\n" + points.replace(' ', '\n') + "\n"),
            "out",
            "--box " + box)
        .assertSucceeded();
    String[] row = lines("out/packing.csv").get(1).split(",");
    assertEquals(pairs, String.join(",", Arrays.copyOfRange(row, 6, 9)));
    assertEquals(row[1], row[4]);
    assertEquals(Math.PI / Math.sqrt(18), Double.parseDouble(row[5]), 1e-9);
  }

  @Test
  void theWrappedAndTheUnwrappedMovieHaveTheSameBars() throws IOException {
    for (String kind : List.of("wrapped", "unwrapped")) {
      Path movie = Shared.file("data/packings/binary-lj-" + kind + "-frames.atom");
      run("sorting", movie, kind, "--shuffles 0 --report false").assertSucceeded();
    }
    for (String end : List.of("birth", "death")) {
      assertArrayEquals(times("wrapped", end), times("unwrapped", end), 1e-3);
    }
    assertHolds(
        String.join(" ", lines("wrapped/percolation.csv")), "all,0,9,3,xyz 1,0,9,3,xyz 2,2.9");
  }

  private double[] times(String kind, String end) throws IOException {
    return column(kind + "/barcode.csv", end).stream()
        .mapToDouble(Double::parseDouble)
        .sorted()
        .toArray();
  }

  @Test
  void nucleiThatTheFacesCutAreFoundOnce() throws IOException {
    Path stack = folder.resolve("movie.tif");
    Run.of(
            "simulate",
            "--cells",
            160,
            "--frames",
            3,
            "--box",
            "44,44,44",
            "--output",
            folder.resolve("true.csv"),
            "--stack",
            stack)
        .assertSucceeded();
    run("delaunay", stack, "out", "--diameter 5 --box 44,44,44").assertSucceeded();
    run("detect", stack, "pieces.csv", "--diameter 5").assertSucceeded();
    List<Integer> pieces = nearestTrueRows("pieces.csv");
    assertTrue(pieces.size() > 600);
    assertEquals(pieces.stream().distinct().toList(), nearestTrueRows("out/tracks.csv"));
  }

  /** Ascending. Frames count as far apart. */
  private List<Integer> nearestTrueRows(String table) throws IOException {
    List<double[]> truth = places("true.csv");
    return places(table).stream()
        .map(
            place ->
                IntStream.range(0, truth.size())
                    .boxed()
                    .min(
                        Comparator.comparingDouble(
                            row ->
                                1e6 * Math.abs(place[3] - truth.get(row)[3])
                                    + IntStream.range(0, 3)
                                        .mapToDouble(
                                            i ->
                                                Math.pow(
                                                    Math.IEEEremainder(
                                                        place[i] - truth.get(row)[i], 44),
                                                    2))
                                        .sum()))
                    .orElseThrow())
        .sorted()
        .toList();
  }

  private List<double[]> places(String table) throws IOException {
    List<List<String>> columns =
        List.of(column(table, "x"), column(table, "y"), column(table, "z"), column(table, "frame"));
    return IntStream.range(0, columns.get(0).size())
        .mapToObj(
            row -> columns.stream().mapToDouble(own -> Double.parseDouble(own.get(row))).toArray())
        .toList();
  }

  @Test
  void aConfluentTissueSortsButHasNoMiddle() throws IOException {
    Path tracks = folder.resolve("tracks.csv");
    Run.of("simulate", "--cells", 150, "--frames", 12, "--box", "95,95", "--output", tracks)
        .assertSucceeded();
    String told =
        run("sorting", tracks, "out", "--box 95,95 --shuffles 99").assertSucceeded().out();
    assertHolds(
        told,
        "The cells are sorting",
        "Engulfment is not tested",
        "Type outer percolates throughout");
    assertEquals(0, numbers("out", "radial_position").length);
  }

  @Test
  void anAggregateAcrossTheCornerHasItsMeasuresOfOpenSpace() throws IOException {
    run("sorting", sample(x -> x), "open", "--radius 7 --shuffles 19 --report false")
        .assertSucceeded();
    Path wrapped = sample(x -> (x + 150) % 200);
    assertHolds(
        run("sorting", wrapped, "out", "--radius 7 --shuffles 19 --box 200,200")
            .assertSucceeded()
            .out(),
        "Nothing percolates");
    for (String measure :
        List.of(
            "clusters",
            "tunnels",
            "contacts",
            "volume",
            "mixed_area",
            "radial_position",
            "centroid_offset",
            "contacts_gained")) {
      assertArrayEquals(numbers("open", measure), numbers("out", measure), 1e-5, measure);
    }
    run("sorting", wrapped, "out", "--radius 50 --box 200,200").assertRefused("The limit is 49.8,");
  }

  /** Shaken a little, since the ties of its first frame could be broken either way. */
  private Path sample(DoubleUnaryOperator move) throws IOException {
    Random random = new Random(1);
    List<String> rows =
        new ArrayList<>(Files.readAllLines(Path.of("sample-data", "flat-tracks.csv")));
    for (int row = 1; row < rows.size(); row++) {
      String[] cells = rows.get(row).split(",", -1);
      for (int column : List.of(2, 3)) {
        cells[column] =
            "" + move.applyAsDouble(Double.parseDouble(cells[column]) + random.nextDouble(0.1));
      }
      rows.set(row, String.join(",", cells));
    }
    return Files.write(folder.resolve("sample.csv"), rows);
  }

  private double[] numbers(String run, String measure) throws IOException {
    return column(run + "/timeline.csv", measure).stream()
        .filter(text -> !text.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
