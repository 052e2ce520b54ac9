package medusa.pipeline.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import medusa.SmallTables;
import medusa.cli.Folders;
import medusa.cli.Run;
import medusa.work.Version;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code sorting} on a movie that is small enough to work out on paper. */
class SortingRunTest {

  @TempDir Path folder;
  private Path input;
  private Path results;

  @BeforeEach
  void writeMovie() throws IOException {
    input = Files.writeString(folder.resolve("movie.csv"), SmallTables.MOVIE);
    results = folder.resolve("results");
  }

  private Run sort(Object... options) {
    List<String> arguments = Run.words("sorting", "--input", input, "--output", results);
    arguments.addAll(Run.words(options));
    return Run.of(arguments.toArray()).assertSucceeded();
  }

  private List<String> rows(String table) throws IOException {
    return Files.readAllLines(results.resolve(table + ".csv"));
  }

  @Test
  void barcodeHoldsTheMerger() throws IOException {
    Run run = sort("--radius", 1);
    List<String> bars = rows("barcode");
    assertEquals("type,dimension,birth,death,ends", bars.get(0));
    assertEquals(
        List.of(
            "all,0,0,0.66666,closed-open",
            "all,0,0,1,closed-closed",
            "all,0,0,1,closed-closed",
            "blue,0,0,1,closed-closed",
            "red,0,0,0.66666,closed-open",
            "red,0,0,1,closed-closed"),
        bars.stream()
            .skip(1)
            .map(bar -> bar.replaceAll("(\\.\\d{5})\\d*", "$1"))
            .sorted()
            .toList());
    assertTrue(run.out().contains("red"), run.out());
  }

  @Test
  void timelineAndSnapshotsShowTheContact() throws IOException {
    sort("--radius", 1, "--snapshots", "0.75, 0.5,0.5");
    List<String> timeline =
        rows("timeline").stream()
            .map(row -> String.join(",", List.of(row.split(",", -1)).subList(0, 9)))
            .toList();
    assertEquals(
        "frame,type,radius,cells,clusters,tunnels,cavities,contacts,mixed_contacts",
        timeline.get(0));
    assertEquals(
        Set.of(
            "0,all,1,3,3,0,0,0,0",
            "0,blue,1,1,1,0,0,0,0",
            "0,red,1,2,2,0,0,0,0",
            "1,all,1,3,2,0,0,1,0",
            "1,blue,1,1,1,0,0,0,0",
            "1,red,1,2,1,0,0,1,0"),
        Set.copyOf(timeline.subList(1, timeline.size())));
    assertEquals(
        List.of("time,tracks", "0.5,a", "0.5,b", "0.5,c", "0.75,a", "0.75,b", "0.75,c", "0.75,a b"),
        rows("snapshots"));
  }

  @Test
  void summaryHoldsTheParametersTheVersionAndTheCounts() throws IOException {
    sort("--voxel=2,2,0.5", "--types=type", "--threads=3", "--snapshots=1");
    List<String> summary = rows("summary");
    for (String row :
        List.of(
            "name,value",
            "version," + Version.current(),
            "input," + input,
            "voxel,\"2,2,0.5\"",
            "types,type",
            "radius,auto",
            "snapshots,1",
            "shuffles,auto",
            "seed,1",
            "thorough,false",
            "report,true",
            "meshes,false",
            "labelstack,false",
            "threads,3",
            "tracks,3",
            "spots,6",
            "frames,2")) {
      assertTrue(summary.contains(row), () -> "no " + row + " in " + summary);
    }
    List<String> names = summary.stream().map(row -> row.split(",")[0]).toList();
    assertTrue(names.containsAll(List.of("flips", "radius_events", "medusa_cells")));
    assertEquals(names.size(), Set.copyOf(names).size(), "each name once");
  }

  @Test
  void tracksAreThoseOfImport() throws IOException {
    sort("--voxel=0.1,0.3,7");
    Path imported = folder.resolve("imported.csv");
    Run.of("import", "--input", input, "--output", imported, "--voxel=0.1,0.3,7").assertSucceeded();
    assertEquals(Files.readAllLines(imported), rows("tracks"));
  }

  @Test
  void filesOfAnEarlierRunDoNotSurvive() throws IOException {
    sort();
    Map<String, String> fresh = Folders.contents(results);
    sort("--snapshots", 0, "--meshes=true", "--labelstack=true");
    for (String file : List.of("snapshots.csv", "cells.tif", "meshes/frame-0001.ply")) {
      assertTrue(Files.exists(results.resolve(file)), file);
    }
    sort();
    assertEquals(fresh, Folders.contents(results));
  }

  @Test
  void reportGoesWithItsFiguresButNotWithTheUsers() throws IOException {
    sort();
    assertTrue(Folders.contents(results.resolve("figures")).size() > 1);
    Files.writeString(results.resolve("figures/mine.svg"), "mine");
    sort("--report=false");
    assertFalse(Files.exists(results.resolve("report.html")));
    assertEquals(Map.of("mine.svg", "mine"), Folders.contents(results.resolve("figures")));
  }

  @Test
  void typeThatLooksLikeAFormulaStaysTextInEveryTable() throws IOException {
    Files.delete(input);
    Run.of("simulate", "--cells=60", "--frames=12", "--output", input).assertSucceeded();
    Files.writeString(
        input, Files.readString(input).replace("outer", "=1+1").replace("inner", "@A1"));
    sort("--snapshots=1");
    Map<String, String> files = Folders.contents(results);
    files.keySet().removeIf(name -> !name.endsWith(".csv"));
    files.forEach(
        (name, text) ->
            assertFalse(Pattern.compile("(?m)(^|,)\"?(=1|@A1)").matcher(text).find(), name));
    for (String name : List.of("barcode", "timeline", "tracks", "cells", "cluster_graph")) {
      assertTrue(files.get(name + ".csv").contains("'=1+1"), name);
    }
  }

  @Test
  void threadsChangeNoResult() throws IOException {
    Files.delete(input);
    Run.of("simulate", "--cells=30", "--frames=6", "--output", input).assertSucceeded();
    Run one = sort("--threads=1", "--snapshots=2.5");
    Map<String, String> expected = Folders.contents(results);
    expected.compute("summary.csv", (name, text) -> text.replace("threads,1", "threads,4"));
    assertEquals(one, sort("--threads=4", "--snapshots=2.5"));
    assertEquals(expected, Folders.contents(results));
  }
}
