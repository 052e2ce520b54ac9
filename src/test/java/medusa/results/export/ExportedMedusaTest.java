package medusa.results.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.Sizes;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.tracks.Tracks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The exported table alone gives the barcodes and the snapshots, by the recipes of the manual. */
class ExportedMedusaTest extends Commands {
  private record Cell(
      int id,
      int dimension,
      String type,
      double birth,
      double death,
      String first,
      String last,
      List<String> tracks,
      List<Integer> faces) {
    static Cell of(String line) {
      String[] f = line.split(",", -1);
      return new Cell(
          Integer.parseInt(f[0]),
          Integer.parseInt(f[1]),
          f[2],
          Double.parseDouble(f[3]),
          Double.parseDouble(f[4]),
          f[5],
          f[6],
          List.of(f[7].split(" ")),
          f[8].isEmpty() ? List.of() : Stream.of(f[8].split(" ")).map(Integer::valueOf).toList());
    }

    boolean isInFrame(double frame) {
      return !first.isEmpty()
          && Integer.parseInt(first) <= frame
          && frame <= Integer.parseInt(last);
    }
  }

  @ParameterizedTest
  @EnumSource(Movies.class)
  void tableGivesBarcodesAndSnapshots(Movies kind) throws IOException {
    checkTable(kind.make(new Random(11)), "--radius 7");
  }

  @ParameterizedTest
  @EnumSource(names = {"WANDERING", "FLAT_LINEAGES"})
  void aCellThatComesBackFromHidingHasAnotherRow(Movies kind) throws IOException {
    Random random = new Random(11);
    checkTable(Sizes.CHANGING.give(kind.make(random), random), "--weighted true --radius 1");
  }

  private void checkTable(Tracks tracks, String model) throws IOException {
    Path input = folder.resolve("in.csv");
    TrackFiles.write(tracks, input);
    int[] frames = tracks.frames();
    List<Double> times = new ArrayList<>();
    IntStream.of(frames).forEach(frame -> times.addAll(List.of(frame - 0.3719, (double) frame)));
    times.remove(0);
    String snapshots = times.stream().map(String::valueOf).collect(Collectors.joining(","));
    run("sorting", input, "out", model + " --shuffles 0 --report false --snapshots " + snapshots)
        .assertSucceeded();
    Run export =
        run("export", folder.resolve("out"), "ex", "--meshes false --vtk false --solid false");
    assertEquals("", export.assertSucceeded().err());

    List<Cell> cells = lines("ex/medusa.csv").stream().skip(1).map(Cell::of).toList();
    checkFiltration(cells);
    for (double time : times) {
      checkSnapshot(
          time,
          cells,
          cell ->
              time == (int) time ? cell.isInFrame(time) : cell.birth < time && time < cell.death);
    }
    assertEquals(savedBars("all"), bars(cells));
    assertEquals(savedBars("all"), gudhiBars("all"));
    for (String type : tracks.types()) {
      assertEquals(savedBars(type), bars(cells.stream().filter(c -> c.type.equals(type)).toList()));
      assertEquals(savedBars(type), gudhiBars(type));
    }
  }

  private static void checkFiltration(List<Cell> cells) {
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      assertEquals(i, cell.id);
      assertTrue(cell.birth <= cell.death && (i == 0 || cells.get(i - 1).birth <= cell.birth));
      assertEquals(cell.dimension + 1, cell.tracks.size());
      assertEquals(cell.dimension == 0 ? 0 : cell.dimension + 1, Set.copyOf(cell.faces).size());
      for (int id : cell.faces) {
        Cell face = cells.get(id);
        assertTrue(id < i && face.dimension == cell.dimension - 1 && face.death >= cell.death);
        assertTrue(cell.tracks.containsAll(face.tracks));
      }
    }
  }

  private void checkSnapshot(double time, List<Cell> cells, Predicate<Cell> lives)
      throws IOException {
    assertEquals(
        lines("out/snapshots.csv").stream()
            .skip(1)
            .map(line -> line.split(","))
            .filter(fields -> Double.parseDouble(fields[0]) == time)
            .map(fields -> new TreeSet<>(List.of(fields[1].split(" "))).toString())
            .sorted()
            .toList(),
        cells.stream().filter(lives).map(c -> new TreeSet<>(c.tracks).toString()).sorted().toList(),
        "at " + time);
  }

  private List<String> savedBars(String type) throws IOException {
    List<String> bars = new ArrayList<>();
    for (String line : lines("out/barcode.csv")) {
      String[] f = line.split(",");
      if (f[0].equals(type)) {
        add(Integer.parseInt(f[1]), Double.parseDouble(f[2]), Double.parseDouble(f[3]), f[4], bars);
      }
    }
    return bars.stream().sorted().toList();
  }

  private List<String> gudhiBars(String type) throws IOException {
    List<String> bars = new ArrayList<>();
    String ends = "";
    for (String line : lines("ex/bars/" + type + ".pers")) {
      String[] f = line.split(" ");
      if (line.startsWith("#")) {
        ends = f[2];
      } else {
        assertEquals(3, f.length);
        add(Integer.parseInt(f[0]), Double.parseDouble(f[1]), Double.parseDouble(f[2]), ends, bars);
      }
    }
    return bars.stream().sorted().toList();
  }

  /**
   * The barcode's own bound is on times before they are rounded, so this one is a little higher.
   */
  private static void add(
      int dimension, double birth, double death, String ends, List<String> bars) {
    if (death - birth > 1.025e-6) {
      bars.add(dimension + " " + birth + " " + death + " " + ends);
    }
  }

  /** Extended persistence: the cells as they are listed, and then their cones by falling death. */
  private static List<String> bars(List<Cell> up) {
    List<Cell> order = new ArrayList<>(up);
    up.stream().sorted(Comparator.comparingDouble(cell -> -cell.death)).forEach(order::add);
    Map<Integer, Integer> rows = new HashMap<>();
    Map<Integer, Integer> cones = new HashMap<>();
    Map<Integer, BitSet> byPivot = new HashMap<>();
    List<String> bars = new ArrayList<>();
    for (int j = 0; j < order.size(); j++) {
      Cell cell = order.get(j);
      boolean cone = j >= up.size();
      BitSet column = new BitSet();
      cell.faces.forEach(face -> column.set((cone ? cones : rows).get(face)));
      (cone ? cones : rows).put(cell.id, j);
      if (cone) {
        column.set(rows.get(cell.id));
      }
      while (byPivot.containsKey(column.length() - 1)) {
        column.xor(byPivot.get(column.length() - 1));
      }
      if (!column.isEmpty()) {
        int i = column.length() - 1;
        byPivot.put(i, column);
        addPair(order.get(i), i >= up.size(), cell, cone, bars);
      }
    }
    return bars.stream().sorted().toList();
  }

  private static void addPair(
      Cell first, boolean firstIsCone, Cell second, boolean secondIsCone, List<String> bars) {
    if (!secondIsCone) {
      add(first.dimension, first.birth, second.birth, "closed-open", bars);
    } else if (firstIsCone) {
      add(first.dimension, second.death, first.death, "open-closed", bars);
    } else if (first.birth <= second.death) {
      add(first.dimension, first.birth, second.death, "closed-closed", bars);
    } else {
      add(first.dimension - 1, second.death, first.birth, "open-open", bars);
    }
  }
}
