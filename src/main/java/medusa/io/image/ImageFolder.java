package medusa.io.image;

import static medusa.work.Words.count;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.PixelType;

/** A folder of slices or of stacks as one image. */
final class ImageFolder {
  private static final String SUFFIXES = "(?i).*\\.(tiff?|png|jpe?g|gif|bmp)";

  private ImageFolder() {}

  static boolean holdsImages(Path folder) throws IOException {
    return entries(folder).stream().anyMatch(ImageFolder::isMember);
  }

  /**
   * A file with an image's suffix counts whatever it holds, so that a damaged slice is an error and
   * not left out.
   */
  private static boolean isMember(Path file) {
    String name = file.getFileName().toString();
    return !name.startsWith(".")
        && !Files.isDirectory(file)
        && (name.matches(SUFFIXES) || Files.isReadable(file) && ImageFiles.isImage(file));
  }

  private static List<Path> entries(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return entries;
  }

  static StoredImage open(Path folder, ReadLog log) throws IOException {
    List<NumberedName> names = FileSeries.largest(members(folder, log), log);
    StoredImage first = ImageFiles.openFile(names.get(0).file(), true, logOf(names.get(0)));
    // All files would give the same warnings, so only the first is opened with the user's log.
    ImageFiles.openFile(names.get(0).file(), true, log);
    FileSeries series = FileSeries.of(names, first.axes(), log);
    ImageAxes axes = series.axes().then(first.axes());
    StoredImage.checkPlaneCount(axes.planes(), log);
    List<PageSource> files = new ArrayList<>();
    PixelType type = first.pages().type();
    for (NumberedName name : series.files()) {
      ReadLog own = logOf(name);
      StoredImage image = ImageFiles.openFile(name.file(), true, own);
      if (!shape(image).equals(shape(first)) || image.pages().count() != first.pages().count()) {
        throw own.error(
            "it has %s, but %s has %s. Keep only the images of one movie in the folder.",
            shape(image), ReadLog.quote(names.get(0).name()), shape(first));
      }
      files.add(image.pages());
      type = type.with(image.pages().type());
    }
    log.note(
        "Read the folder's %s, from %s to %s.",
        count(files.size(), "image"),
        ReadLog.quote(series.files().get(0).name()),
        ReadLog.quote(series.files().get(files.size() - 1).name()));
    return new StoredImage(
        joined(files, type), axes, first.calibration(), first.channels(), first.color());
  }

  private static ReadLog logOf(NumberedName name) {
    return new ReadLog(name.file().toString(), "line");
  }

  private static List<NumberedName> members(Path folder, ReadLog log) throws IOException {
    List<Path> entries = entries(folder);
    StoredImage.checkPlaneCount(entries.size(), log);
    List<NumberedName> names = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Path entry : entries) {
      if (isMember(entry)) {
        names.add(NumberedName.of(entry));
      } else {
        others.add(entry.getFileName().toString());
      }
    }
    if (names.isEmpty()) {
      throw log.error("this folder holds no image. Give a stack, or the folder of its slices.");
    }
    if (!others.isEmpty()) {
      others.sort(null);
      log.note("Ignored what is hidden or no image: %s.", ReadLog.quote(others));
    }
    return names;
  }

  private static String shape(StoredImage image) {
    PageSource pages = image.pages();
    String planes = image.axes().planes() == 1 ? "" : " in the planes " + image.axes();
    return pages.width()
        + " x "
        + pages.height()
        + " pixels"
        + planes
        + (image.color() ? " in color" : "");
  }

  /** Programs save each label image in the fewest bits that hold it, so types may differ. */
  private static PageSource joined(List<PageSource> files, PixelType type) {
    PageSource first = files.get(0);
    IntFunction<Object[]> reader =
        number -> {
          PageSource file = files.get(number / first.count());
          Object[] planes = file.reader().apply(number % first.count());
          for (int i = 0; i < planes.length; i++) {
            planes[i] = file.type().widen(planes[i], file.width(), file.height(), type);
          }
          return planes;
        };
    return new PageSource(
        first.width(), first.height(), type, files.size() * first.count(), first.samples(), reader);
  }
}
