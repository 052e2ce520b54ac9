package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import medusa.io.image.TiffWriter.Tags;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;

/** Whatever is done to a file, it ends in an image or in an error that names it. */
class MutatedImageTest extends Images {
  private static final int ROUNDS = 100;

  private List<Path> samples() throws IOException {
    List<Path> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(FIXTURES)) {
      files.filter(file -> file.toString().endsWith(".tif")).sorted().forEach(samples::add);
    }
    for (String compression : List.of("LZW", "PackBits", "JPEG")) {
      Path file = folder.resolve(compression + ".tif");
      samples.add(TiffWriter.write(file, TiffWriter.slices(0, 1), compression, 0, new Tags()));
    }
    samples.add(save(hyperstack(2, 1, 2, 8, Images::value), "own.tif"));
    for (String format : List.of("png", "jpg", "gif", "bmp")) {
      samples.add(folder.resolve("picture." + format));
      ImageIO.write(TiffWriter.slices(0).get(0), format, samples.get(samples.size() - 1).toFile());
    }
    return samples;
  }

  @Test
  void mutatedImagesEndInAnImageOrAClearError() throws IOException {
    Random random = new Random(3);
    Path file = folder.resolve("mutated");
    for (Path sample : samples()) {
      byte[] whole = Files.readAllBytes(sample);
      int refused = 0;
      for (int round = 0; round < ROUNDS; round++) {
        Files.write(file, mutated(whole, random));
        try {
          readAll(open(file));
        } catch (BadInputException e) {
          assertSays(List.of(e.getMessage()), file.toString());
          refused++;
        }
      }
      assertTrue(refused > 0 && refused < ROUNDS, sample + " refused " + refused);
    }
  }

  static byte[] mutated(byte[] whole, Random random) {
    byte[] bytes = whole.clone();
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(random.nextBoolean() ? Math.min(300, bytes.length) : bytes.length);
      int[] values = {0, 255, 127, '0' + random.nextInt(10), bytes[at] + 1, random.nextInt()};
      int end = Math.min(bytes.length, at + (random.nextInt(4) == 0 ? 4 : 1));
      Arrays.fill(bytes, at, end, (byte) values[random.nextInt(values.length)]);
    }
    return bytes;
  }

  @Test
  void anImageThatIsCutOffIsNeverReadInPart() throws IOException {
    Path file = folder.resolve("cut");
    for (Path sample : samples()) {
      byte[] whole = Files.readAllBytes(sample);
      // A cut within the last bytes may take only a checksum or padding.
      for (int length = 0; length < whole.length - 32; length += 1 + whole.length / 25) {
        Files.write(file, Arrays.copyOf(whole, length));
        assertRefused(() -> readAll(open(file)), file.toString());
      }
    }
  }

  @Test
  void mutatedAxesEndInAnImageOrAClearError() {
    Random random = new Random(4);
    int read = 0;
    for (int round = 0; round < 1000; round++) {
      StringBuilder axes = new StringBuilder();
      random.ints(1 + random.nextInt(5), 0, 12).forEach(i -> axes.append("TZCTZC02369X".charAt(i)));
      try {
        ImageMovie movie = movie(hyperstack(2, 3, 2, 8, (t, z, c, y, x) -> 0), axes.toString());
        assertTrue(movie.frames() * movie.channels() * movie.frame(0, 0).dimension(2) == 12);
        read++;
      } catch (BadInputException e) {
        assertSays(List.of(e.getMessage()), "--axes");
      }
    }
    assertTrue(read > 50, "read " + read);
  }
}
