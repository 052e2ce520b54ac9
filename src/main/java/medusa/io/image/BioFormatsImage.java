package medusa.io.image;

import ij.measure.Calibration;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import medusa.io.image.StoredImage.Channels;
import medusa.io.reading.InputFiles;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.TiffSamples;

/** The series of a file that Bio-Formats reads, one plane at a time. */
final class BioFormatsImage {
  /** By the number that FormatTools gives a pixel type. The last holds a bit in each byte. */
  private static final int[] BITS = {8, 8, 16, 16, 32, 32, 32, 64, 8};

  private static final int FIRST_FLOAT = 6;
  private static final int BIT = 8;

  private final BioFormatsReader reader;
  private final int series;

  private BioFormatsImage(BioFormatsReader reader, int series) {
    this.reader = reader;
    this.series = series;
  }

  /** The format is named in the error if Bio-Formats is not installed. */
  static List<ImageSeries> series(Path file, String format, ReadLog log) throws IOException {
    if (!BioFormatsReader.isInstalled()) {
      throw MicroscopeFormats.needsBioFormats(format, log);
    }
    BioFormatsReader reader = BioFormatsReader.open(InputFiles.note(file), log);
    // Microscopes put control characters into names, and XML has no place for them.
    String xml = reader.xml().replaceAll("\\p{Cntrl}|&#([12]?\\d|3[01]);", " ");
    OmeDocument document = OmeDocument.parse(xml, log);
    List<ImageSeries> all = new ArrayList<>();
    int count = Math.min(reader.get(0, "getSeriesCount", Integer.class), document.images().size());
    for (int number = 0; number < count; number++) {
      BioFormatsImage image = new BioFormatsImage(reader, number);
      OmeImage stated = document.images().get(number);
      // A slide's label and overview are no movies.
      if (number == 0 || !reader.get(number, "isThumbnailSeries", Boolean.class)) {
        List<Path> files = image.files(file, log);
        all.add(
            new ImageSeries(
                stated.name(),
                files,
                files,
                !ImageFiles.isTiff(file) || stated.axes().size(ImageAxes.TIME) > 1,
                (inFolder, account) -> {
                  document.warnIfFolded(account);
                  return image.open(stated, account);
                }));
      }
    }
    if (all.isEmpty()) {
      throw log.error("Bio-Formats finds no image in this file. Give another.");
    }
    return all;
  }

  private List<Path> files(Path named, ReadLog log) throws IOException {
    Set<Path> files = new LinkedHashSet<>(List.of(named));
    Path folder = named.toAbsolutePath().getParent();
    for (String name : reader.get(series, "getSeriesUsedFiles", String[].class)) {
      Path file = Path.of(name).toAbsolutePath();
      if (Files.isRegularFile(file)) {
        if (!ImageSeries.liesBeside(file, named)) {
          throw log.error(
              "it refers to %s outside its folder. Put the movie's files into one folder.",
              ReadLog.quote(file.getFileName().toString()));
        }
        files.add(named.resolveSibling(folder.relativize(file)));
      }
    }
    return List.copyOf(files);
  }

  private int number(String method) {
    return reader.get(series, method, Integer.class);
  }

  private StoredImage open(OmeImage stated, ReadLog log) {
    int width = number("getSizeX");
    int height = number("getSizeY");
    int channels = number("getSizeC");
    ImageAxes sizes = ImageAxes.standard(number("getSizeT"), number("getSizeZ"), channels);
    StoredImage.checkPlaneCount(sizes.planes(), log);
    TiffSamples encoding = encoding();
    InputLimits.checkPageSize(
        width, height, Math.max(encoding.bits(), encoding.type().bits) / 8.0, log);
    ImageAxes axes =
        sizes
            .fastestFirst(reader.get(series, "getDimensionOrder", String.class).replace("XY", ""))
            .filter(ordered -> ordered.planes() == number("getImageCount") && width * height > 0)
            .orElseThrow(
                () -> log.error("Bio-Formats finds no whole stack in this file. Copy it again."));
    log.note("Bio-Formats reads the file as %s.", reader.get(series, "getFormat", String.class));
    Calibration scale = new Calibration();
    stated.calibrate(scale, log);
    // Some formats must state a step for each axis, and then have 1 of their own unit.
    if (scale.frameInterval == 1 && scale.getTimeUnit().equals("ms")) {
      scale.frameInterval = 0;
    }
    List<String> names =
        stated.names().size() == channels && channels > 1
            ? ChannelNames.inLabels(stated.names(), channels)
            : List.of();
    PageSource pages =
        new PageSource(
            width,
            height,
            encoding.type(),
            (int) axes.planes(),
            1,
            plane -> new Object[] {encoding.plane(reader.plane(series, plane), width * height)});
    return new StoredImage(pages, axes, scale, new Channels(names, List.of()), false);
  }

  private TiffSamples encoding() {
    int type = number("getPixelType");
    int whole = type % 2 == 0 && type != BIT ? TiffSamples.SIGNED : TiffSamples.UNSIGNED;
    boolean little = reader.get(series, "isLittleEndian", Boolean.class);
    return new TiffSamples(
        BITS[type],
        type >= FIRST_FLOAT && type != BIT ? TiffSamples.FLOATING : whole,
        1,
        1,
        little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }
}
