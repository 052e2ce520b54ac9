package medusa.pipeline.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
  private static final String SPOTS = "track,frame,x,y\na,0,1,2\na,1,2,3\n";
  private static final String EDGES = "SPOT_SOURCE_ID,SPOT_TARGET_ID\n1,2\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Study read(Path input) {
    return Study.read(input, folder.resolve("out"), "", "", false);
  }

  private static List<String> listed(Study study) {
    return study.movies().stream().map(movie -> movie.condition() + ":" + movie.name()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "movie,condition,radius,voxel\nday 1/e.csv,wild type,7.5,\"0.2,0.2,1\"\n",
        "\uFEFFMovie;Condition;Radius (µm);Voxel size\r\n"
            + "day 1\\e.csv;wild type;7,5;0,2 x 0,2 x 1\r\n"
            + ";;;\r\n",
        "Movies of May\n\n"
            + "Group\tNotes\tFile name\tradius\tvoxel_x\tvoxel_y\tvoxel_z\n"
            + " wild\u00A0type \tok\tday 1/e.csv\t7.5\t0,2\t0,2\t1\n",
        "sep=;\n"
            + "path;treatment;radius;voxel;types\n"
            + "\"day 1/e.csv\";wild type;7.5;\"0,2; 0,2; 1\";NA\n"
            + "# the end\n",
        ",file,condition,radius,voxel\r"
            + "0,day 1/e.csv,wild type,7.5,\"(0.2, 0.2, 1)\"\r"
            + "Total,,,7.5,\r"
      })
  void sheetIsTheSameHoweverItWasSaved(String text) throws IOException {
    Path movie = write("day 1/e.csv", SPOTS);
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      String marked =
          charset.equals(StandardCharsets.UTF_8) || text.startsWith("\uFEFF")
              ? text
              : "\uFEFF" + text;
      List<StudyMovie> movies =
          read(Files.writeString(folder.resolve("sheet.csv"), marked, charset)).movies();
      assertEquals(
          List.of(
              new StudyMovie(
                  "e",
                  "wild type",
                  "",
                  movie,
                  Map.of("radius", "7.5", "voxel", "0.2,0.2,1"),
                  movies.get(0).place())),
          movies);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "movie,condition/a.csv,wt/b.csv,|line 3: the column \"condition\" is empty",
        "movie,condition/a.csv,wt/a.csv,wt|line 3: ",
        "movie,condition,specimen/a.csv,wt,e1/b.csv,wt,e1|\"e1\" is listed twice",
        "movie;condition;radius/a.csv;wt;7,500|decimals or thousands",
        "movie,condition,voxel/a.csv,wt,1,1,2|more cells than the header",
        "movie,dose/a.csv,1|--condition",
        "movie,condition|lists no movie",
        "a.csv,wt/b.csv,ko|heads a sheet",
        "track,frame,x,y/a,0,1,2|--split"
      })
  void doubtfulSheetIsRefused(String lines, String part) throws IOException {
    Path sheet = write("sheet.csv", lines.replace('/', '\n') + "\n");
    String message = assertThrows(BadInputException.class, () -> read(sheet)).getMessage();
    assertTrue(message.contains(part), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "radius|1.250,5|1250.5",
        "radius|1,250.5|1250.5",
        "radius|1 250|1250",
        "radius|1.250|1.250",
        "radius|0,125|0.125",
        "diameter|7,5|7.5",
        "diameter|7,7,15|7,7,15",
        "diameter|7,5 7,5 15|7.5,7.5,15",
        "voxel|2,3|2,3"
      })
  void numbersGetTheSpellingOfTheCommandLine(String option, String cell, String expected)
      throws IOException {
    Path sheet = write("sheet.csv", "movie;condition;" + option + "\na.csv;wt;" + cell + "\n");
    assertEquals(Map.of(option, expected), read(sheet).movies().get(0).options());
  }

  @Test
  void namesGrowUntilTheyDiffer() throws IOException {
    Path sheet =
        write(
            "sheet.csv",
            "movie,condition,embryo\n"
                + "a/tracks.csv,wt,\n"
                + "b/tracks.csv,wt,\n"
                + "c.xml,wt,\n"
                + "d.csv,wt,1\n"
                + "e.csv,ko,1\n");
    assertEquals(
        List.of("wt:a/tracks", "wt:b/tracks", "wt:c", "wt:wt/1", "ko:ko/1"), listed(read(sheet)));
  }

  @Test
  void folderGivesEachMovieOnce() throws IOException {
    for (String name :
        List.of("wt/e10.csv", "wt/e2_spots.csv", "ko/day1/e1.csv", "out/e.csv", "wt/._e.csv")) {
      write(name, SPOTS);
    }
    for (String name :
        List.of(
            "wt/e2.tif",
            "wt/plot.png",
            "wt/empty.csv",
            "README.md",
            "ko/slices/t0.tif",
            "ko/slices/t1.tif",
            "ko/ctc/man_track.txt",
            "ko/ctc/man_track0.tif",
            "raw/a.tif",
            "raw/b.tif",
            "lost/job.log")) {
      write(name, "");
    }
    write("wt/e2_edges.csv", EDGES);
    write("list.csv", "movie,condition\nwt/e10.csv,wt\n");
    Study study = read(folder);
    assertEquals(
        List.of(
            "ko:ko/ctc",
            "ko:ko/day1/e1",
            "ko:ko/slices",
            "raw:raw/a",
            "raw:raw/b",
            "wt:wt/e2_spots",
            "wt:wt/e10",
            "wt:wt/empty"),
        listed(study));
    assertTrue(study.warnings().get(0).contains("list.csv is a sheet"), study.warnings()::toString);
    assertTrue(study.warnings().get(1).contains("\"lost\""), study.warnings()::toString);
  }

  private static String fingerprint(Path movie, String radius) {
    return Fingerprint.of(movie, Map.of("radius", radius), Progress.NONE);
  }

  @Test
  void fingerprintFollowsContentOptionsAndCompanions() throws IOException {
    Path movie = write("e_spots.csv", SPOTS);
    write("e_edges.csv", EDGES);
    String first = fingerprint(movie, "7");
    write("other.csv", SPOTS);
    assertEquals(first, fingerprint(write("e_spots.csv", SPOTS), "7"));
    assertNotEquals(first, fingerprint(movie, "8"));
    write("e_edges.csv", EDGES.replace('2', '3'));
    assertNotEquals(first, fingerprint(movie, "7"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "interval;unit|10 min;µm|{interval=10 min, unit=µm}",
        "interval;unit|2,5;min|{interval=2.5min}",
        "Frame interval (s);only|30;EPI,PRE|{interval=30s, only=EPI,PRE}",
        "interval_min;merge|5;ICM=EPI+PRE|{interval=5min, merge=ICM=EPI+PRE}",
        "frames;region|3-9;0,0,50,50|{frames=3-9, region=0,0,50,50}",
        "frames;region|40;anterior|{}"
      })
  void sheetSetsTimesAndSelectionsButNotByItsNotes(String header, String row, String options)
      throws IOException {
    Path sheet = write("sheet.csv", "movie;condition;" + header + "\na.csv;wt;" + row + "\n");
    assertEquals(options, new TreeMap<>(read(sheet).movies().get(0).options()).toString());
  }

  @Test
  void columnsOfConditionsAndBlocksSetNothingElse() throws IOException {
    Path sheet =
        write(
            "sheet.csv", "movie,interval,embryo\na.csv,5 min,E1\nb.csv,5 min,E1\nc.csv,9 min,NA\n");
    List<StudyMovie> movies =
        Study.read(sheet, folder.resolve("out"), "interval", "embryo", false).movies();
    assertEquals(List.of("E1", "E1", ""), movies.stream().map(StudyMovie::block).toList());
    assertEquals(Map.of(), movies.get(0).options());
  }
}
