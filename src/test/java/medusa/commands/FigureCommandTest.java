package medusa.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.Opener;
import ij.plugin.AVI_Reader;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import medusa.cli.Run;
import medusa.imagej.viewer.TypeColors;
import medusa.tracks.SavedColors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureCommandTest {
  @TempDir static Path folder;

  private static Path results;

  @BeforeAll
  static void analyze() throws IOException {
    StringBuilder table = new StringBuilder("track,frame,x,y,z,type\n");
    for (int i = 0; i < 18; i++) {
      int cell = i / 3;
      table.append(
          "%d,%d,%d,%d,%d,%s\n"
              .formatted(
                  cell,
                  i % 3,
                  9 * cell + i % 3,
                  7 * (cell % 2),
                  6 * (cell % 3),
                  cell < 3 ? "EPI" : "PRE"));
    }
    results = folder.resolve("results");
    analyze(Files.writeString(folder.resolve("t.csv"), table), results);
  }

  private static void analyze(Path table, Path into) {
    Run.of("sorting", "--input", table, "--radius=7", "--shuffles=0", "--output", into)
        .assertSucceeded();
  }

  @AfterEach
  void keepNoColors() {
    System.setProperty(SavedColors.PROPERTY, "none");
  }

  private static Run run(String command, String file, String... options) {
    List<String> words = Run.words(command, "--input", results, "--output", folder.resolve(file));
    words.addAll(List.of(options));
    return Run.of(words.toArray());
  }

  @Test
  void aColorThatIsSetOnceIsInFiguresReportsAndWindows() throws IOException {
    System.setProperty(SavedColors.PROPERTY, folder.resolve("colors.txt").toString());
    TypeColors open = new TypeColors(List.of("EPI", "PRE"));
    String told = Run.of("colors", "--types", "PRE=#12AB34, a,b=c=red").assertSucceeded().out();
    assertTrue(told.contains("Type a,b=c is #D55E00"), told);
    assertEquals(new Color(0x12AB34), open.of("PRE"));
    run("figure", "own.png", "--width=600").assertSucceeded();
    BufferedImage figure = ImageIO.read(folder.resolve("own.png").toFile());
    int[] pixels = figure.getRGB(0, 0, 600, figure.getHeight(), null, 0, 600);
    assertTrue(Arrays.stream(pixels).filter(rgb -> rgb == 0xFF12AB34).count() > 50);
    analyze(folder.resolve("t.csv"), folder.resolve("again"));
    assertTrue(Files.readString(folder.resolve("again/report.html")).contains("#12AB34"));
    assertTrue(Run.of("colors", "--types=EPI=#14AA38").toString().contains("look alike"));
    Run.of("colors", "--types=EPI=blue,PRE=mauve").assertRefused("PRE=mauve", "orange");
    assertTrue(Run.of("colors").out().contains("Type EPI is #14AA38"));
    assertTrue(Run.of("colors", "--forget").out().contains("No type has a color"));
  }

  @Test
  void imageJOpensBothKindsOfMovie() throws IOException {
    run("movie", "m.avi", "--width=160", "--height=120", "--steps=2", "--rate=7").assertSucceeded();
    ImagePlus avi = AVI_Reader.open(folder.resolve("m.avi").toString(), false);
    assertEquals(
        List.of(160, 120, 5), List.of(avi.getWidth(), avi.getHeight(), avi.getStackSize()));
    ByteBuffer header = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("m.avi")));
    assertEquals(1e6 / 7, header.order(ByteOrder.LITTLE_ENDIAN).getInt(32), 1, "µs for a picture");
    run("movie", "m.tif", "--width=160", "--motion=around", "--pictures=3", "--unit=um")
        .assertSucceeded();
    ImagePlus stack = new Opener().openImage(folder.resolve("m.tif").toString());
    assertEquals(3, stack.getNFrames());
    assertEquals("µm", stack.getCalibration().getUnit());
    assertFalse(
        Arrays.equals(
            (int[]) stack.getStack().getPixels(1), (int[]) stack.getStack().getPixels(2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "figure | f.jpg | --width=200 | .png",
        "figure | f.png | --width=50 | from 100 to 20000",
        "figure | f.png | --scalebar=900 | to fit",
        "figure | f.png | --contrast=80,20 | a lower and a higher",
        "figure | f.png | --angles=30 | two or three",
        "figure | f.png | --time=9 | from 0 to 2",
        "movie | f.avi | --steps=0 | --steps"
      })
  void badOptionsAreRefusedAndLeaveNoFile(
      String command, String file, String option, String words) {
    run(command, file, option).assertRefused(words);
    assertFalse(Files.exists(folder.resolve(file)));
  }
}
