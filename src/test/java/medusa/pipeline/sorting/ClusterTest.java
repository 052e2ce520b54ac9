package medusa.pipeline.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.cli.Commands;
import medusa.cli.Main;
import medusa.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The jobs of a cluster, by hand and through Snakemake, against one run of {@code compare}. */
class ClusterTest extends Commands {
  private static final String QUICK = "--shuffles 19 --report false --block day";
  private static final List<String> COMPARED =
      List.of("outcomes.csv", "tests.csv", "specimens.csv", "status.csv");

  private Path sheet;

  @BeforeEach
  void writeStudy() throws IOException {
    for (int movie = 0; movie < 4; movie++) {
      write("m " + movie + ".csv", "track,frame,x,y,type\n" + spots(movie, 36, ""));
    }
    write("bad.csv", "track,frame,x,y\na,0,1,1\na,1,oops,1\n");
    sheet =
        write(
            "the sheet.csv",
            """
            movie;condition;radius;day
            m 0.csv;apart;7,5;1
            m 1.csv;it's $mixed;;1
            bad.csv;apart;;2
            m 2.csv;apart;;2
            m 3.csv;it's $mixed;;2
            """);
  }

  private static String spots(int movie, int cells, String end) {
    Random random = new Random(movie);
    StringBuilder rows = new StringBuilder();
    for (int cell = 0; cell < cells; cell++) {
      boolean red = movie % 2 == 0 ? cell < 18 : random.nextBoolean();
      for (int frame = 0; frame < 3; frame++) {
        int x = cell % 6 * 10 + random.nextInt(4);
        int y = cell / 6 * 10 + random.nextInt(4);
        rows.append("c" + cell + "," + frame + "," + x + "," + y + (red ? ",red" : ",blue"));
        rows.append(end).append('\n');
      }
    }
    return rows.toString();
  }

  private Run job(Object job) {
    return run("compare", sheet, "out", QUICK + " --job " + job);
  }

  private void assertAsOneRun(String output, String options) throws IOException {
    run("compare", sheet, "one", options);
    for (String table : COMPARED) {
      assertEquals(lines("one/" + table), lines(output + "/" + table), table);
    }
    assertTrue(lines("one/tests.csv").size() > 1);
  }

  private List<String> done() throws IOException {
    job("plan").assertSucceeded();
    return column("out/jobs/plan.csv", "done");
  }

  @Test
  void jobsSideBySideAndTheirMergeEqualOneRun() throws IOException {
    assertEquals(Collections.nCopies(5, "false"), done());
    assertFalse(Files.exists(folder.resolve("out/movies")));
    List<Integer> statuses =
        IntStream.rangeClosed(1, 5).parallel().mapToObj(number -> job(number).status()).toList();
    assertEquals(List.of(0, 0, 3, 0, 0), statuses);
    Run merge = job("merge");
    assertEquals(3, merge.status(), merge::toString);
    assertHolds(merge.err(), "bad.csv, line 3");
    assertAsOneRun("out", QUICK);

    assertEquals(List.of("true", "true", "false", "true", "true"), done());
    write("m 0.csv", "track,frame,x,y,type\n" + spots(6, 36, ""));
    write("out/movies/m_3/timeline.csv", "frame\n");
    assertEquals(List.of("false", "true", "false", "true", "false"), done());
  }

  @Test
  void theMergeAnalyzesNothingAndTakesNoStaleResults() throws IOException {
    job(1).assertSucceeded();
    job(2).assertSucceeded();
    write("m 1.csv", "track,frame,x,y,type\n" + spots(7, 36, ""));
    Run merge = job("merge");
    assertHolds(merge.err(), "lacks 4 movies", "No job has finished for this movie");
    assertEquals("ok", column("out/status.csv", "status").get(0));
    assertFalse(Files.exists(folder.resolve("out/movies/m_2")));
  }

  @Test
  void tablesOfSeveralSpecimensAreOneJobEach() throws IOException {
    for (int table = 0; table < 2; table++) {
      write(
          "t" + table + ".csv",
          "track,frame,x,y,type,embryo\n" + spots(table, 36, ",a") + spots(table + 2, 36, ",b"));
    }
    sheet = write("tables.csv", "movie,condition\nt0.csv,apart\nt1.csv,mixed\n");
    String options = "--shuffles 19 --report false --split embryo";
    for (String job : List.of("plan", "2", "1", "merge")) {
      run("compare", sheet, "out", options + " --job " + job).assertSucceeded();
    }
    assertAsOneRun("out", options);
  }

  @Test
  void theEstimateGrowsWithTheSpots() throws IOException {
    write("m 1.csv", "track,frame,x,y,type\n" + spots(1, 20_000, ""));
    done();
    // (512 MB + 2 kB for each spot + 12 kB for each cell) / 0.75, rounded up.
    assertEquals(
        List.of("700", "1200", "700", "700", "700"), column("out/jobs/plan.csv", "memory_mb"));
  }

  @Test
  void refusesAJobThatIsNotInThePlan() {
    assertHolds(job(6).err(), "--job must be a number from 1 to 5");
    run("compare", sheet, "out", "--job plan --series 2").assertRefused("each series as a movie");
    job("first").assertRefused("all, plan, merge or a job's number");
  }

  @Test
  void snakemakeGoesOnPastABadMovieAndResumes() throws Exception {
    assumeTrue(
        Boolean.getBoolean("snakemake.required") || Run.isInstalled("snakemake"),
        "needs snakemake");
    String java =
        Run.java(folder, "-Djava.awt.headless=true", Main.class).stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    // The last movie's job is killed at its first attempt, as for lack of memory.
    Path launcher =
        write(
            "medusa",
            """
            #!/bin/sh
            for job; do :; done
            echo "$job $JAVA_OPTS" >> calls.txt
            [ "$job" != 5 ] || [ -e killed ] || { touch killed; kill -9 $$; }
            exec %s "$@"
            """
                .formatted(java));
    assertTrue(launcher.toFile().setExecutable(true));
    write(
        "study.yaml",
        """
        sheet: %s
        output: the results
        medusa: ./medusa
        threads: 1
        options: {shuffles: 19, report: false, block: day}
        """
            .formatted(sheet));
    String snakefile = Path.of("workflow/Snakefile").toAbsolutePath().toString();
    ProcessBuilder snakemake =
        new ProcessBuilder("snakemake", "-s", snakefile, "--configfile", "study.yaml", "-c", "2")
            .directory(folder.toFile());
    snakemake.environment().put("HOME", folder.toString());
    snakemake.environment().remove("JAVA_OPTS");

    assertHolds(Run.of(snakemake).assertSucceeded().err(), "lacks 1 movie");
    assertAsOneRun("the results", QUICK);
    assertEquals(
        List.of("5 -Xmx525m", "5 -Xmx1050m"),
        lines("calls.txt").stream().filter(call -> call.startsWith("5")).toList());

    Files.delete(folder.resolve("calls.txt"));
    write("bad.csv", "track,frame,x,y,type\n" + spots(4, 36, ""));
    Run.of(snakemake).assertSucceeded();
    assertEquals(
        List.of("plan", "3", "merge"),
        lines("calls.txt").stream().map(call -> call.split(" ")[0]).toList());
    assertAsOneRun("the results", QUICK);

    // With every movie done, a new condition still reaches the comparison.
    Files.writeString(sheet, Files.readString(sheet).replace("apart", "sorted"));
    Run.of(snakemake).assertSucceeded();
    assertAsOneRun("the results", QUICK);
  }
}
