package medusa.pipeline.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import medusa.cli.Commands;
import medusa.cli.Folders;
import medusa.cli.Main;
import medusa.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * {@code compare} on sheets of cells whose types are mixed in one condition and apart in another.
 */
class CompareRunTest extends Commands {
  private static final String QUICK = "--shuffles 19 --report false";
  private static final List<String> MOVIES =
      List.of(
          "apart/e0",
          "apart/e1",
          "apart/e2",
          "apart/e3",
          "mixed/e0",
          "mixed/e1",
          "mixed/e2",
          "mixed/e3");

  private Path study;

  @BeforeEach
  void writeMovies() throws IOException {
    study = folder.resolve("study");
    for (String movie : MOVIES) {
      Files.createDirectories(study.resolve(movie).getParent());
      write("study/" + movie + ".csv", "track,frame,x,y,type\n" + spots(movie, ""));
    }
  }

  private static String spots(String movie, String end) {
    Random random = new Random(MOVIES.indexOf(movie));
    StringBuilder rows = new StringBuilder();
    for (int cell = 0; cell < 36; cell++) {
      boolean red = movie.startsWith("apart") ? cell < 18 : random.nextBoolean();
      for (int frame = 0; frame < 3; frame++) {
        int x = cell % 6 * 10 + random.nextInt(4);
        int y = cell / 6 * 10 + random.nextInt(4);
        rows.append("c" + cell + "," + frame + "," + x + "," + y + (red ? ",red" : ",blue"));
        rows.append(end).append('\n');
      }
    }
    return rows.toString();
  }

  private Run compare(Path input, String output, String options) {
    return run("compare", input, output, (QUICK + " " + options).strip());
  }

  private static List<String> analyzed(Run run) {
    return run.out()
        .lines()
        .filter(line -> line.contains("Analyzed:"))
        .map(line -> line.split("\"")[1])
        .toList();
  }

  @Test
  void findsTheDifferenceWithTheSpecimenAsTheUnit() throws IOException {
    Run run = compare(study, "out", "--control mixed").assertSucceeded();
    assertHolds(run.out(), "\"apart\" ends more segregated than \"mixed\"");
    assertEquals(
        List.of("segregation_adjusted_end", "segregation_end"),
        column("out/tests.csv", "outcome").subList(0, 2));
    assertEquals(List.of("true", "false"), column("out/tests.csv", "primary").subList(0, 2));
    assertEquals(2.0 / 70, Double.parseDouble(column("out/tests.csv", "p_value").get(0)), 1e-10);
    List<String> expected = new ArrayList<>();
    for (String movie : MOVIES) {
      run("sorting", study.resolve(movie + ".csv"), "one", QUICK).assertSucceeded();
      String start = movie + "," + movie.split("/")[0] + ",";
      lines("one/timeline.csv").stream().skip(1).forEach(row -> expected.add(start + row));
    }
    expected.add(0, "specimen,condition," + lines("one/timeline.csv").get(0));
    assertEquals(expected, lines("out/specimens.csv"));
  }

  @Test
  void goesOnPastBadMoviesAndNamesThem() throws IOException {
    write("bad.csv", "track,frame,x,y\na,0,1,1\na,1,oops,1\n");
    Path sheet =
        write(
            "sheet.csv",
            "movie;condition;radius\n"
                + "bad.csv;=1+1;\n"
                + "gone.csv;b;\n"
                + "study/apart/e0.csv;=1+1;7,5\n"
                + "study/mixed/e1.csv;b;\n");
    Run run = compare(sheet, "out", "--radius 8");
    assertEquals(3, run.status(), run::toString);
    assertHolds(
        run.err(),
        "bad.csv, line 3",
        "gone.csv: no such file",
        "lacks 2 movies",
        "radius: 7.5 in \"e0\"; 8 in \"e1\"");
    assertEquals(List.of("ok", "ok", "failed", "failed"), column("out/status.csv", "status"));
    assertEquals(List.of("'=1+1", "b", "'=1+1", "b"), column("out/status.csv", "condition"));
    assertHolds(Files.readString(folder.resolve("out/report.html")), "bad.csv, line 3");
  }

  @Test
  void computesAgainOnlyWhatHasChanged() throws IOException {
    assertEquals(MOVIES, analyzed(compare(study, "study/out", "")));
    Map<String, String> first = Folders.contents(study.resolve("out"));
    assertEquals(List.of(), analyzed(compare(study, "study/out", "")));
    assertEquals(first, Folders.contents(study.resolve("out")));

    Path edited = study.resolve("apart/e1.csv");
    FileTime time = Files.getLastModifiedTime(edited);
    Files.writeString(edited, Files.readString(edited).replace("c0,", "d0,"));
    Files.setLastModifiedTime(edited, time);
    Files.delete(study.resolve("out/movies/apart_e2/barcode.csv"));
    List<String> rows = lines("study/out/movies/apart_e3/timeline.csv");
    Files.write(study.resolve("out/movies/apart_e3/timeline.csv"), rows.subList(0, 5));
    Path draft = write("study/out/movies/mixed_e0/.medusa-1f.new", "half");
    Run again = compare(study, "study/out", "--threads 1 --control mixed").assertSucceeded();
    assertEquals(MOVIES.subList(1, 5), analyzed(again));
    assertFalse(Files.exists(draft));
    assertEquals(MOVIES, analyzed(compare(study, "study/out", "--radius 8")));
  }

  @Test
  void resumesAfterAKill() throws Exception {
    Object[] arguments = {
      "compare", "--input", study, "--output", folder.resolve("out"), "--shuffles=19"
    };
    List<String> command = Run.java(folder, "-Djava.awt.headless=true", Main.class, arguments);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (BufferedReader out = process.inputReader()) {
      assertTrue(out.lines().anyMatch(line -> line.matches("2 of 8.*Analyzed.*")));
      process.destroyForcibly().waitFor();
    } finally {
      process.destroyForcibly();
    }
    assertFalse(analyzed(Run.of(arguments).assertSucceeded()).contains(MOVIES.get(1)));
    run("compare", study, "whole", "--shuffles=19").assertSucceeded();
    assertEquals(
        Folders.contents(folder.resolve("whole")), Folders.contents(folder.resolve("out")));
  }

  @Test
  void mergedJobsGiveTheSameComparison() throws IOException {
    for (String movie : MOVIES) {
      run("sorting", study.resolve(movie + ".csv"), "jobs/" + movie, QUICK).assertSucceeded();
    }
    compare(study, "whole", "").assertSucceeded();
    Run merged = run("compare", folder.resolve("jobs"), "merged", "").assertSucceeded();
    assertEquals(List.of(), analyzed(merged));
    assertFalse(merged.err().contains("parameter"), merged.err());
    for (String table : List.of("specimens.csv", "outcomes.csv", "tests.csv")) {
      assertEquals(lines("whole/" + table), lines("merged/" + table), table);
    }

    run("sorting", study.resolve("apart/e0.csv"), "jobs/apart/e0", QUICK + " --radius 9")
        .assertSucceeded();
    Files.delete(folder.resolve("jobs/mixed/e3/summary.csv"));
    Run uneven = run("compare", folder.resolve("jobs"), "merged", "");
    assertHolds(
        uneven.err(),
        "parameter radius: 9 in \"apart/e0\"",
        "lacks 1 movie that could not be analyzed: \"mixed/e3\"");
  }

  @Test
  void jobThatWasKilledWhileItMovedItsFilesIsNotMergedUntilItIsRunAgain() throws IOException {
    Path movie = study.resolve("apart/e0.csv");
    run("sorting", movie, "jobs/a/e0", "--shuffles 19").assertSucceeded();
    Path job = folder.resolve("jobs/a/e0");
    Map<String, String> whole = Folders.contents(job);
    Files.move(job.resolve("summary.csv"), job.resolve(".medusa-2a.new"));
    assertHolds(run("compare", folder.resolve("jobs"), "out", "").err(), "was killed");
    run("sorting", movie, "jobs/a/e0", "--shuffles 19").assertSucceeded();
    assertEquals(whole, Folders.contents(job));
    run("compare", folder.resolve("jobs"), "out", "").assertSucceeded();
    assertHolds(
        Files.readString(folder.resolve("out/report.html")), "href=\"./../jobs/a/e0/report.html\"");
  }

  @Test
  void oneTableMayHoldAllSpecimens() throws IOException {
    StringBuilder table = new StringBuilder("track,frame,x,y,type,embryo,drug\n");
    MOVIES.forEach(movie -> table.append(spots(movie, "," + movie + "," + movie.split("/")[0])));
    Path all = write("all.csv", table.toString());
    compare(study, "whole", "").assertSucceeded();
    assertEquals(MOVIES, analyzed(compare(all, "out", "--split embryo --condition drug")));
    assertEquals(lines("whole/outcomes.csv"), lines("out/outcomes.csv"));
    assertEquals(List.of(), analyzed(compare(all, "out", "--split embryo --condition drug")));
  }

  @Test
  void refusesBeforeItComputes() throws IOException {
    compare(study, "out", "--control wt").assertRefused("--control", "\"apart\", \"mixed\"");
    compare(study, "study", "").assertRefused("--output");
    Path sheet = write("sheet.csv", "movie,condition,radius\nstudy/apart/e0.csv,a,7\nb.csv,b,-1\n");
    compare(sheet, "out", "").assertRefused("line 3", "radius");
    assertFalse(Files.exists(folder.resolve("out")));
    run("sorting", study.resolve("apart/e0.csv"), "out", QUICK).assertSucceeded();
    compare(study, "out", "").assertRefused("another command");
  }

  @Test
  void macroGivesTheTablesOfTheCommandLine() throws Exception {
    Path macro =
        write(
            "test.ijm",
            "run(\"Compare Conditions...\", \"input=[%s] output=[%s] control=mixed shuffles=19 report=false\");"
                .formatted(study, folder.resolve("macro"))
                .replace('\\', '/'));
    Run.headless(folder, "macro", macro).assertSucceeded();
    compare(study, "out", "--control mixed").assertSucceeded();
    assertEquals(lines("out/tests.csv"), lines("macro/tests.csv"));
  }

  /** Sheets of fixed cells that are the more apart the later their stage. The first has no blue. */
  private Path stages(int specimens) throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("x,y,type,embryo,stage,litter\n");
    for (int embryo = 0; embryo < specimens; embryo++) {
      for (int cell = 0; cell < 36; cell++) {
        boolean red =
            embryo == 0 || (random.nextInt(2) < embryo % 3 ? cell < 18 : random.nextBoolean());
        table
            .append(cell % 6 * 10 + random.nextInt(4))
            .append(',')
            .append(cell / 6 * 10 + random.nextInt(4));
        table.append(cell == 35 ? ",other" : red ? ",red" : ",blue").append(",e").append(embryo);
        table.append(',').append(List.of("8_16", "16_32", ">32").get(embryo % 3));
        table.append(",L").append(embryo / 3).append('\n');
      }
    }
    return write("stages.csv", table.toString());
  }

  @Test
  void stagesGetATrendAndAnOrderOrBlocksCostNoAnalysis() throws IOException {
    Path table = stages(12);
    String options = "--split embryo --condition stage --only red,blue";
    Run run = compare(table, "out", options).assertSucceeded();
    assertHolds(
        run.out(),
        "index rises with stage",
        "Of the 12 specimens, 1 has too few",
        "keeps 12 spots");
    assertEquals("8_16", column("out/trends.csv", "first").get(0));
    assertEquals("11", column("out/trends.csv", "n").get(0));
    assertTrue(lines("out/summary.csv").contains("trend,rising"));
    assertFalse(column("out/trends.csv", "outcome").contains("segregation_end"));

    run =
        compare(table, "out", options + " --order >32,16_32,8_16 --block litter").assertSucceeded();
    assertEquals(List.of(), analyzed(run));
    assertHolds(run.out(), "index falls with stage", "4 blocks of litter");
    assertEquals("432", column("out/trends.csv", "relabelings").get(0));

    run = compare(table, "some", options + " --where litter=L1").assertSucceeded();
    assertHolds(run.out(), "Left out 9 specimens of 12");

    compare(table, "out", options + " --order none").assertSucceeded();
    assertEquals(1, lines("out/trends.csv").size());
    compare(table, "out", options + " --order 8_16,32").assertRefused("--order", "\"32\"");
    compare(table, "out", options + " --block dish").assertRefused("--block");
    compare(table, "out", options + ",green").assertRefused("--only", "\"green\"", "\"other\"");
    compare(study, "out", "--block litter").assertRefused("--block", "sheet");
  }

  @Test
  void manySpecimensDoNotFloodTheLog() throws IOException {
    Run run =
        compare(stages(21), "out", "--split embryo --condition stage --radius 0.1")
            .assertSucceeded();
    assertHolds(run.out(), "Analyzed: 21 specimens.");
    assertHolds(run.err(), "more warnings like those above");
    assertTrue(run.err().lines().count() + run.out().lines().count() < 25, run::toString);
  }

  @Test
  void sheetGivesIntervalsAndBlocks() throws IOException {
    StringBuilder sheet = new StringBuilder("movie,condition,day,interval\n");
    for (String movie : MOVIES) {
      String interval = movie.startsWith("apart") ? "30min" : "0.5 h";
      sheet.append("study/%s.csv,%s,%s\n".formatted(movie, movie.replace('/', ','), interval));
    }
    Run run = compare(write("sheet.csv", sheet.toString()), "out", "--block day").assertSucceeded();
    assertEquals("16", column("out/tests.csv", "relabelings").get(0));
    assertEquals(Set.of("0", "0.5", "1"), Set.copyOf(column("out/specimens.csv", "time")));
    assertFalse(run.err().contains("interval"), run.err());
    assertHolds(Files.readString(folder.resolve("out/report.html")), "Time (h)", "per cell and h");
  }

  @Test
  void movieWithAnotherSelectionIsAnalyzedAgainAndWarnedOf() throws IOException {
    String rows = "movie,condition,frames\nstudy/apart/e0.csv,a,\nstudy/mixed/e1.csv,b,%s\n";
    compare(write("sheet.csv", rows.formatted("")), "out", "").assertSucceeded();
    Run run = compare(write("sheet.csv", rows.formatted("0-1")), "out", "").assertSucceeded();
    assertEquals(List.of("e1"), analyzed(run));
    assertHolds(run.err(), "parameter frame_range: none in \"e0\"; 0-1 in \"e1\"");
    assertHolds(run.out(), "leaves out 36 spots");
  }
}
