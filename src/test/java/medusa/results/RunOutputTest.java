package medusa.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import medusa.cli.Folders;
import medusa.cli.Run;
import medusa.cli.Solids;
import medusa.cli.Stacks;
import medusa.commands.CommandCatalog;
import medusa.commands.options.CommandDefinition;
import medusa.results.export.PngFile;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The writer's rule, on every command that writes. */
class RunOutputTest {
  private static final String MINE = "my,own\nwork,1\n";

  /** IN is the folder of inputs, and OUT the place under test. */
  enum Job {
    SORTING("sorting --shuffles 0 --meshes --labelstack --output OUT", "t.csv", ""),
    COMPARE("compare --shuffles 0 --report false --output OUT", "study", ""),
    EXPORT("export --output OUT", "t.csv", ""),
    VORONOI("voronoi --meshes --labelstack --output OUT", "t.csv", ""),
    DELAUNAY("delaunay --output OUT", "t.csv", ""),
    PERSISTENCE("persistence --order 2 --bifiltration firep --output OUT", "t.csv", ""),
    PACKING("packing --output OUT", "t.csv", ""),
    RELAX("relax --box 60,60 --steps 1 --output OUT", "t.csv", ""),
    MESH("mesh --size 4 --output OUT", "ball.tif", ""),
    DETECT("detect --diameter 5 --output OUT", "m.tif", ".csv"),
    LINK("link --output OUT", "t.csv", ".csv"),
    IMPORT("import --output OUT", "t.csv", ".csv"),
    IMPORT_XML("import --output OUT", "t.csv", ".xml"),
    SIMULATE("simulate --cells 5 --frames 2 --output OUT", "", ".csv"),
    SIMULATE_STACK("simulate --cells 5 --frames 2 --output IN/beside.csv --stack OUT", "", ".tif"),
    SHOW("show --roiset OUT", "saved", ".zip"),
    FIGURE("figure --width 100 --layers centers --output OUT", "saved", ".png"),
    MOVIE("movie --width 100 --layers centers --output OUT", "saved", ".avi"),
    MOVIE_STACK("movie --width 100 --layers centers --output OUT", "saved", ".tif");

    private final String line;
    private final String input;
    private final String ending;

    Job(String line, String input, String ending) {
      this.line = line;
      this.input = input;
      this.ending = ending;
    }

    boolean writesFolder() {
      return ending.isEmpty();
    }

    Path place(Path home) {
      return home.resolve(name().toLowerCase(Locale.ROOT) + ending);
    }

    Run run(Path inputs, Path place) {
      return run(inputs, inputs.resolve(input), place);
    }

    Run run(Path inputs, Path from, Path place) {
      List<Object> words = new ArrayList<>();
      for (String word : line.split(" ")) {
        words.add(word.equals("OUT") ? place : word.replace("IN/", inputs + "/"));
      }
      words.addAll(input.isEmpty() ? List.of() : List.of("--input", from));
      return Run.of(words.toArray());
    }
  }

  @TempDir static Path inputs;
  @TempDir Path home;

  @BeforeAll
  static void makeInputs() {
    simulate(inputs.resolve("t.csv"), "--stack", inputs.resolve("m.tif"));
    Stacks.save(Solids.ball(12, 4), inputs.resolve("ball.tif"));
    simulate(inputs.resolve("study/a/one.csv"), "--seed", 2);
    simulate(inputs.resolve("study/b/two.csv"), "--seed", 3);
    Run.of(
            "sorting",
            "--input",
            inputs.resolve("m.tif"),
            "--diameter=5",
            "--shuffles=0",
            "--output",
            inputs.resolve("saved"))
        .assertSucceeded();
  }

  private static void simulate(Path table, String option, Object value) {
    Run.of("simulate", "--cells=12", "--frames=3", "--flat", "--output", table, option, value)
        .assertSucceeded();
  }

  static Stream<Job> folderJobs() {
    return Stream.of(Job.values()).filter(Job::writesFolder);
  }

  static Stream<Job> fileJobs() {
    return Stream.of(Job.values()).filter(job -> !job.writesFolder());
  }

  private static List<String> hiddenIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.map(path -> path.getFileName().toString())
          .filter(name -> name.startsWith("."))
          .toList();
    }
  }

  @Test
  void everyCommandIsTried() {
    assertEquals(
        CommandCatalog.all().stream()
            .map(CommandDefinition::name)
            .filter(name -> !name.equals("colors"))
            .collect(Collectors.toSet()),
        Stream.of(Job.values()).map(job -> job.line.split(" ")[0]).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("folderJobs")
  void usersFilesWithTheNamesOfResultsStay(Job job) throws IOException {
    Path clean = home.resolve("clean");
    job.run(inputs, clean).assertSucceeded();
    List<String> names = Summary.read(clean).files();
    assertFalse(names.isEmpty());
    Path place = job.place(home);
    for (String name : names) {
      Files.createDirectories(place.resolve(name).getParent());
      Files.writeString(place.resolve(name), MINE);
    }
    // The second run must tell its own files from the user's again.
    for (int run = 0; run < 2; run++) {
      String warnings = job.run(inputs, place).assertSucceeded().err();
      List<String> aside =
          names.stream().map(name -> name.replaceFirst("\\.\\w+$", "-medusa$0")).toList();
      assertEquals(aside, Summary.read(place).files());
      for (String name : names) {
        assertEquals(MINE, Files.readString(place.resolve(name)), name);
        assertTrue(warnings.contains(place.resolve(name) + " is not from an earlier run"), name);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aUsersFileThatCannotBeAvoidedIsRefused(Job job) throws IOException {
    Path place = job.place(home);
    Path mine = job.writesFolder() ? Files.createDirectory(place).resolve(Summary.FILE) : place;
    for (String content : List.of(MINE, "name,value\nversion,2\nowner,lab\n")) {
      Files.writeString(mine, content);
      Map<String, String> before = Folders.contents(home);
      job.run(inputs, place).assertRefused(mine.toString(), "would be lost");
      assertEquals(before, Folders.contents(home));
    }
  }

  @ParameterizedTest
  @EnumSource
  void itsOwnEarlierFilesAreReplacedWithoutAWord(Job job) throws IOException {
    Run first = job.run(inputs, job.place(home)).assertSucceeded();
    Set<String> names = Folders.contents(home).keySet();
    assertEquals(first.err(), job.run(inputs, job.place(home)).assertSucceeded().err());
    assertEquals(names, Folders.contents(home).keySet());
    assertEquals(List.of(), hiddenIn(home));
  }

  /** Each table in turn holds the input, and looks as if the earlier run had left it so. */
  @ParameterizedTest
  @MethodSource("folderJobs")
  void aFileOfTheEarlierRunStaysIfItIsRead(Job job) throws IOException {
    Path place = job.place(home);
    job.run(inputs, place).assertSucceeded();
    Path read = inputs.resolve(job == Job.MESH ? "ball.tif" : "t.csv");
    List<String> tables =
        Summary.read(place).files().stream().filter(name -> name.endsWith(".csv")).toList();
    assertFalse(tables.isEmpty());
    for (String name : tables) {
      Path file = Files.write(place.resolve(name), Files.readAllBytes(read));
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      // Under another name, so that only the file itself tells.
      Path link = Files.createLink(home.resolve("link-" + name.replace('/', '-')), file);
      Path from =
          job == Job.COMPARE
              ? Files.writeString(home.resolve("sheet.csv"), "movie,condition\n" + link + ",a\n")
              : link;
      Run run = job.run(inputs, from, place).assertSucceeded();
      assertEquals(-1, Files.mismatch(read, file), name);
      assertTrue(run.err().contains(file + " was read by this run"), run::toString);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LINK", "IMPORT"})
  void tracksThatMedusaWroteAreNotReplacedByTheRunThatReadsThem(Job job) throws IOException {
    Path tracks = Files.copy(inputs.resolve("t.csv"), home.resolve("t.csv"));
    job.run(inputs, tracks, tracks).assertRefused("--input too");
    job.run(inputs, Files.createLink(home.resolve("link.csv"), tracks), tracks)
        .assertRefused("this run reads it");
    assertEquals(-1, Files.mismatch(inputs.resolve("t.csv"), tracks));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINK", "IMPORT"})
  void theSpotsBesideATableOfEdgesStay(Job job) throws IOException {
    Path spots =
        Files.writeString(
            home.resolve("spots.csv"),
            "ID,TRACK_ID,POSITION_X,POSITION_Y,POSITION_Z,FRAME\n1,0,0,0,0,0\n2,0,1,0,0,1\n");
    Path edges =
        Files.writeString(
            home.resolve("edges.csv"), "TRACK_ID,SPOT_SOURCE_ID,SPOT_TARGET_ID\n0,1,2\n");
    Map<String, String> before = Folders.contents(home);
    job.run(inputs, edges, spots).assertRefused("cannot write " + spots);
    assertEquals(before, Folders.contents(home));
    job.run(inputs, edges, home.resolve("other.csv")).assertSucceeded();
  }

  @Test
  void aSliceOfTheInputAndTheOtherOutputStay() throws IOException {
    Path slice =
        Files.copy(
            inputs.resolve("m.tif"),
            Files.createDirectory(home.resolve("stack")).resolve("t0.tif"));
    Job.DETECT.run(inputs, slice.getParent(), slice).assertRefused("it is an image");
    Job.SIMULATE_STACK.run(inputs, inputs.resolve("beside.csv")).assertRefused("--output too");
    assertEquals(-1, Files.mismatch(inputs.resolve("m.tif"), slice));
  }

  @Test
  void aSavedPictureIsKnownForMedusas() throws IOException {
    BufferedImage picture = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
    Path file = home.resolve("view.png");
    for (int run = 0; run < 2; run++) {
      try (RunOutput output = new RunOutput()) {
        output.claimFile("picture", file);
        output.stage("picture", file, PngFile.of(picture), Progress.NONE);
        output.commit(Progress.NONE);
      }
    }
    assertEquals(3, ImageIO.read(file.toFile()).getWidth());
    ImageIO.write(picture, "png", file.toFile());
    try (RunOutput output = new RunOutput()) {
      assertThrows(BadInputException.class, () -> output.claimFile("picture", file));
    }
  }

  /** A process that is in the middle of writing to every job's place. */
  static final class Rival {
    private Rival() {}

    public static void main(String[] arguments) throws IOException {
      for (Job job : Job.values()) {
        RunOutput output = new RunOutput();
        Path place = job.place(Path.of(arguments[0]));
        ResultFile half = ResultFile.ofText("figures/half.svg", "", () -> "half");
        if (job.writesFolder()) {
          output
              .claimFolder(place, List.of())
              .stage(
                  Summary.table(Map.of("version", "1"), rows -> {}),
                  List.of(half),
                  1,
                  Progress.NONE);
        } else {
          output.claimFile("output", place);
          output.stage("output", place, half.saver(), Progress.NONE);
        }
      }
      System.out.println("writing");
      System.in.read();
    }
  }

  @Test
  void aLivingRunKeepsItsPlaceAndAKilledOneIsClearedAway(@TempDir Path rivalHome) throws Exception {
    Process rival =
        new ProcessBuilder(Run.java(rivalHome, "-Djava.awt.headless=true", Rival.class, home))
            .redirectErrorStream(true)
            .start();
    try {
      assertEquals("writing", rival.inputReader().readLine());
      List<String> drafts = hiddenIn(home);
      for (Job job : Job.values()) {
        job.run(inputs, job.place(home))
            .assertRefused("Another run of Medusa is writing " + job.place(home));
      }
      assertEquals(Set.copyOf(drafts), Set.copyOf(hiddenIn(home)));
    } finally {
      rival.destroyForcibly().waitFor();
    }
    assertTrue(hiddenIn(home).size() >= 2 * Job.values().length);
    for (Job job : Job.values()) {
      job.run(inputs, job.place(home)).assertSucceeded();
    }
    assertEquals(List.of(), hiddenIn(home));
  }

  @Test
  void runsThatRaceLeaveTheFilesOfOne() throws Exception {
    Path place = home.resolve("raced");
    List<CompletableFuture<Run>> runs = new ArrayList<>();
    for (int radius = 5; radius < 9; radius++) {
      Object[] line = {
        "voronoi", "--input", inputs.resolve("t.csv"), "--radius", radius, "--output", place
      };
      runs.add(CompletableFuture.supplyAsync(() -> Run.of(line), task -> new Thread(task).start()));
    }
    for (CompletableFuture<Run> run : runs) {
      if (run.get().status() != 0) {
        run.get().assertRefused("Another run");
      }
    }
    Path alone = home.resolve("alone");
    Run.of(
            "voronoi",
            "--input",
            inputs.resolve("t.csv"),
            "--radius",
            Summary.read(place).text("radius"),
            "--output",
            alone)
        .assertSucceeded();
    assertEquals(Folders.contents(alone), Folders.contents(place));
  }

  /** Runs every job, and prints its last message. */
  static final class OnFullDisk {
    private OnFullDisk() {}

    public static void main(String[] arguments) {
      for (Job job : Job.values()) {
        Run run = job.run(Path.of(arguments[0]), job.place(Path.of(arguments[1])));
        System.out.println(
            run.status() + " " + run.err().lines().reduce("", (earlier, last) -> last));
      }
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFailedWriteNamesTheUsersFileAndLeavesNothing(@TempDir Path javaHome) throws Exception {
    // No file of the process may grow, so its output goes through a pipe.
    List<String> command = Run.words("sh", "-c", "(ulimit -f 0; exec \"$@\" 2>&1) | cat", "sh");
    command.addAll(Run.java(javaHome, "-XX:-UsePerfData", OnFullDisk.class, inputs, home));
    command.add(command.indexOf("-cp"), "-Djava.awt.headless=true");
    List<String> messages = Run.of(new ProcessBuilder(command)).out().lines().toList();
    assertEquals(Job.values().length, messages.size(), messages::toString);
    for (Job job : Job.values()) {
      String message = messages.get(job.ordinal());
      Path first = job == Job.SIMULATE_STACK ? inputs.resolve("beside.csv") : job.place(home);
      assertTrue(message.startsWith("2 ") && message.contains("Cannot write " + first), message);
      assertFalse(message.contains(".medusa-"), message);
    }
    assertEquals(Map.of(), Folders.contents(home));
  }
}
