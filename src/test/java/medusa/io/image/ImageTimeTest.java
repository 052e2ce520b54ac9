package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.tracks.MovieTime;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageTimeTest {
  @TempDir Path folder;

  private static MovieTime timeOf(Path file) {
    return ImageTime.stated(ImageFiles.open(file, new ReadLog("", "line"))).time();
  }

  @ParameterizedTest
  @CsvSource({
    "3, 10, min, true",
    "3, 600, sec, true",
    "3, 1, Hours, true",
    "3, 0, min, false",
    "3, 1, sec, false",
    "3, 2, frame, false",
    "1, 10, min, false"
  })
  void theCalibrationCountsUnlessItIsADefault(
      int frames, double interval, String unit, boolean known) {
    ImagePlus image = Images.hyperstack(frames, 2, 1, 8, Images::value);
    image.getCalibration().frameInterval = interval;
    image.getCalibration().setTimeUnit(unit);
    MovieTime expected = known ? MovieTime.of(interval, unit) : MovieTime.FRAMES;
    assertEquals(expected, ImageTime.stated(image).time());
    Path file = folder.resolve("movie.tif");
    new FileSaver(image).saveAsTiff(file.toString());
    assertEquals(expected, timeOf(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TimeIncrement="10" TimeIncrementUnit="min" | ''            | 10  | min
          TimeIncrement="10" TimeIncrementUnit="min" | 2 603 1204    | 10  | min
          TimeIncrement="90"                         | 0 0 0         | 90  | s
          TimeIncrement="1"                          | 5 305 605     | 300 | s
          ''                                         | 0 30 60       | 30  | s
          TimeIncrement="1"                          | ''            | 1   | ''
          TimeIncrement="30"                         | 0 30 90       | 1   | ''
          """)
  void omeStatesAnIncrementOrThePlanesTimes(
      String increment, String times, double interval, String unit) throws IOException {
    String[] each = times.isEmpty() ? new String[0] : times.split(" ");
    String planes =
        IntStream.range(0, each.length)
            .mapToObj(
                t ->
                    "<Plane TheZ=\"0\" TheC=\"0\" TheT=\"%d\" DeltaT=\"%s\"/>"
                        .formatted(t, each[t]))
            .collect(Collectors.joining());
    String xml =
        "<OME><Image><Pixels SizeT=\"3\" %s><TiffData/>%s</Pixels></Image></OME>"
            .formatted(increment, planes);
    Path file =
        TiffWriter.write(
            folder.resolve("a.ome.tif"),
            TiffWriter.slices(0, 1, 2),
            "LZW",
            0,
            new TiffWriter.Tags().description(xml));
    assertEquals(new MovieTime(interval, unit, 0), timeOf(file));
  }
}
