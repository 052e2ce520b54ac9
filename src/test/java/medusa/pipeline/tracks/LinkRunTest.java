package medusa.pipeline.tracks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import medusa.SmallTables;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.cli.Stacks;
import medusa.io.TrackFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkRunTest extends Commands {

  @ParameterizedTest
  @CsvSource({"--distance=5, 3", "--distance=5 --gap=0, 4", "--distance=1 --drift=false, 4"})
  void optionsReachTheLinker(String options, int tracks) throws IOException {
    run("link", write("centers.csv", SmallTables.CENTERS), "tracks.csv", options).assertSucceeded();
    assertEquals(8, column("tracks.csv", "track").size());
    assertEquals(tracks, Set.copyOf(column("tracks.csv", "track")).size());
  }

  @ParameterizedTest
  @CsvSource({
    "--distance=0, --distance",
    "--gap=-1, --gap",
    "--gap=1.5, --gap",
    "--drift=3, --drift"
  })
  void aBadOptionIsNamed(String option, String message) throws IOException {
    run("link", write("centers.csv", SmallTables.CENTERS), "tracks.csv", option)
        .assertRefused(message);
  }

  @ParameterizedTest
  @CsvSource({"radius", "spot_radius"})
  void eachCenterKeepsItsSizeAlsoIfItsTypeChanges(String sizes) throws IOException {
    String rows = "0,9,0,a,1\n0,0,0,b,2\n1,0,0,b,3\n1,9,0,b,4\n2,9,0,a,5\n2,0,0,b,6\n";
    Path centers = write("centers.csv", "frame,x,y,type," + sizes + "\n" + rows);
    run("link", centers, "tracks.csv", "").assertSucceeded();
    assertEquals(List.of("b", "b", "b", "a", "a", "a"), column("tracks.csv", "type"));
    assertEquals(List.of("2", "3", "6", "1", "4", "5"), column("tracks.csv", sizes));
  }

  @Test
  void aCellThatCrossesAFaceKeepsItsTrack() throws IOException {
    Path centers = write("centers.csv", SmallTables.CENTERS.replace("2,0,0\n", "2,79.7,0\n"));
    run("link", centers, "open.csv", "--distance=5").assertSucceeded();
    run("link", centers, "tracks.csv", "--distance=5 --box=80,80").assertSucceeded();
    assertEquals(4, Set.copyOf(column("open.csv", "track")).size());
    assertEquals(3, Set.copyOf(column("tracks.csv", "track")).size());
    assertTrue(column("tracks.csv", "x").contains("79.7"));
  }

  @ParameterizedTest
  @CsvSource({"T, false", "F, true"})
  void rowsThatAreOnlyWrappedAreNoJumps(String repeats, boolean warns) throws IOException {
    String frame = "2\nLattice=\"9 0 0 0 9 0 0 0 9\" pbc=" + repeats + "\nC %s 1 1\nC 4 2 2\n";
    Path file = write("a.xyz", frame.formatted(0.1) + frame.formatted(8.9) + frame.formatted(0.2));
    Run run = run("import", file, "tracks.csv", "").assertSucceeded();
    assertEquals(warns, run.err().contains("may not follow the cells"), run::toString);
  }

  @Test
  void droppedLinksAreToldOf() throws IOException {
    Path tracked = write("movie.csv", SmallTables.MOVIE);
    assertHolds(run("link", tracked, "tracks.csv", "").assertSucceeded().err(), "linked anew");
  }

  @Test
  void xmlHoldsTheSameTracksAndNamesTheMovie() throws IOException {
    Path centers = write("centers.csv", SmallTables.CENTERS);
    Path movie = Stacks.save(Stacks.blank(3, 1, 1), folder.resolve("movie.tif"));
    Run table = run("link", centers, "tracks.csv", "--image=" + movie).assertSucceeded();
    assertHolds(table.err(), "--image has no effect");
    run("link", centers, "tracks.xml", "--image=" + movie).assertSucceeded();
    assertHolds(lines("tracks.xml").toString(), "filename=\"movie.tif\"", "width=\"80\"");
    assertEquals(
        TrackFiles.read(folder.resolve("tracks.csv")).list(),
        TrackFiles.read(folder.resolve("tracks.xml")).list());
  }

  @Test
  void importLeavesBareCentersLoneAndTakesColumns() throws IOException {
    Path table = write("odd.csv", SmallTables.CENTERS.replace("frame,x,y", "a,b,c"));
    run("import", table, "tracks.csv", "--columns=frame:a,x:b,y:3").assertSucceeded();
    assertEquals(8, Set.copyOf(column("tracks.csv", "track")).size());
    assertEquals(
        List.of("0", "1", "2"),
        column("tracks.csv", "frame").stream().distinct().sorted().toList());
  }
}
