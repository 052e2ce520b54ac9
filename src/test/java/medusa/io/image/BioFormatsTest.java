package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import medusa.cli.Run;
import medusa.io.image.RawTiff.Plane;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the real Bio-Formats, where the folder of the property fiji.jars holds it. */
class BioFormatsTest extends Images {
  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
  private static ClassLoader fiji;

  private void install() throws IOException {
    String jars = System.getProperty("fiji.jars", "");
    assumeTrue(!jars.isEmpty(), "needs -Dfiji.jars");
    if (fiji == null) {
      List<URL> urls = new ArrayList<>();
      try (Stream<Path> all = Files.walk(Path.of(jars))) {
        for (Path jar : all.filter(file -> file.toString().endsWith(".jar")).toList()) {
          urls.add(jar.toUri().toURL());
        }
      }
      fiji = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
    Thread.currentThread().setContextClassLoader(fiji);
    assumeTrue(BioFormatsReader.isInstalled(), "needs Bio-Formats");
  }

  @AfterEach
  void uninstall() {
    Thread.currentThread().setContextClassLoader(usual);
  }

  @ParameterizedTest
  @CsvSource({"a, ZISRAWFILE, CZI", "a.nd2, ?, ND2", "a.lif, ?, LIF", "a.ims, ?, Imaris"})
  void withoutItTheFormatIsNamed(String name, String start, String format) throws IOException {
    Path file = Files.writeString(folder.resolve(name), start);
    assumeTrue(!BioFormatsReader.isInstalled());
    Run.of("import", "--input", file, "--output", folder.resolve("t.csv"))
        .assertRefused(format, "Bio-Formats", "Fiji", "OME-TIFF");
  }

  /** Each plane shows its series, number, slice, channel and frame in boxes of 10 pixels. */
  @ParameterizedTest
  @CsvSource({"uint8, XYZCT", "int16, XYTCZ", "uint16&little=false, XYCZT", "float, XYCTZ"})
  void planesComeInTheirPlacesWithTheirCalibration(String type, String order) throws IOException {
    install();
    String name =
        "m&sizeX=60&sizeY=20&sizeZ=3&sizeC=2&sizeT=2&series=2&physicalSizeX=500nm&physicalSizeY=500nm&physicalSizeZ=2&pixelType=%s&dimOrder=%s.fake"
            .formatted(type, order);
    ImageMovie movie = open(Files.createFile(folder.resolve(name)), "", "2");
    assertArrayEquals(new double[] {0.5, 0.5, 2}, movie.voxel());
    for (Plane plane : RawTiff.planes("TZC", 2, 3, 2, 1)) {
      var voxels = movie.frame(plane.channel(), plane.frame());
      assertArrayEquals(
          new double[] {1, plane.slice(), plane.channel(), plane.frame()},
          Stream.of(0, 20, 30, 40)
              .mapToDouble(x -> voxels.getAt(x, 0, plane.slice()).getRealDouble() + movie.offset())
              .toArray());
    }
    assertEquals(2, study(folder).size());
  }

  @Test
  void aDamagedFileGetsAClearError() throws IOException {
    install();
    Path file = Files.writeString(folder.resolve("a.czi"), "ZISRAWFILE");
    assertRefused(() -> readAll(open(file)), "a.czi", "Bio-Formats");
  }
}
