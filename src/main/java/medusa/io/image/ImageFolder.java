package medusa.io.image;

import static medusa.work.Words.count;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.PixelType;
import medusa.io.zarr.ZarrStore;
import medusa.work.BadInputException;
import medusa.work.files.FileErrors;

/** The movies in a folder: as the files' metadata joins them, or else as their names do. */
final class ImageFolder {
  private static final String SUFFIXES = "(?i).*\\.(tiff?|png|jpe?g|gif|bmp)";

  /** Files that only describe the images beside them. */
  private static final String DESCRIBING = "(?i).*\\.(ome|xml|txt|nd)";

  private final ImageSets sets;
  private final ReadLog log;

  private ImageFolder(ImageSets sets, ReadLog log) {
    this.sets = sets;
    this.log = log;
  }

  static boolean holdsImages(Path folder) throws IOException {
    List<Path> entries = entries(folder);
    return entries.stream().anyMatch(ImageFolder::isMember)
        || !MicroManagerFolder.positions(folder, entries).isEmpty();
  }

  /**
   * A file with an image's suffix counts whatever it holds, so that a damaged slice is an error and
   * not left out.
   */
  private static boolean isMember(Path file) {
    String name = file.getFileName().toString();
    return !name.startsWith(".")
        && !Files.isDirectory(file)
        && (name.matches(SUFFIXES)
            || Files.isReadable(file)
                && !name.matches(DESCRIBING)
                && !ZarrStore.isAt(file)
                && ImageFiles.isImage(file));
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

  static List<ImageSeries> series(Path folder, ImageSets sets, ReadLog log) throws IOException {
    List<Path> entries = entries(folder);
    StoredImage.checkPlaneCount(entries.size(), log);
    List<ImageSeries> positions = MicroManagerFolder.series(folder, entries);
    return positions.isEmpty()
        ? new ImageFolder(sets, log).series(members(entries, log))
        : positions;
  }

  private List<ImageSeries> series(List<NumberedName> members) throws IOException {
    Set<ImageSeries> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<ImageSeries> stated = new ArrayList<>();
    List<NumberedName> firsts = new ArrayList<>();
    List<NumberedName> loose = new ArrayList<>();
    boolean shared = false;
    for (NumberedName name : withoutOtherKinds(members)) {
      SeriesChoice choice = choiceIfReadable(name);
      ImageSeries first = choice == null ? null : choice.held().get(0);
      if (first == null
          || choice.all().size() == 1 && first.files().size() == 1 && !first.whole()) {
        loose.add(name);
        continue;
      }
      shared |= choice.all().size() > 1;
      List<ImageSeries> fresh = choice.all().stream().filter(seen::add).toList();
      stated.addAll(fresh);
      if (!fresh.isEmpty()) {
        firsts.add(name);
      }
    }
    if (stated.isEmpty()) {
      return byNames(FileSeries.largest(loose, log));
    }
    List<NumberedName> all = Stream.concat(firsts.stream(), loose.stream()).sorted().toList();
    if (!shared && FileSeries.namesAxes(all)) {
      return byNames(all);
    }
    if (!loose.isEmpty()) {
      log.warn(
          "Left out what the metadata of the other images does not list: %s.",
          ReadLog.quote(loose.stream().map(NumberedName::name).toList()));
    }
    return firsts.size() == 1 ? stated : stated.stream().map(ImageFolder::namedAfterFile).toList();
  }

  /** The series of different sets often have the same name, such as Pos0. */
  private static ImageSeries namedAfterFile(ImageSeries series) {
    String file = series.files().get(0).getFileName().toString();
    String stem = file.replaceFirst("(?i)(\\.ome)?\\.\\w+$", "");
    String own = series.name().replace(file, "").strip();
    String name = stem.contains(own) ? stem : own.contains(stem) ? own : stem + " " + own;
    return new ImageSeries(name, series.files(), series.describing(), true, series.opener());
  }

  /** Null for a damaged file, which is refused only if it is needed. */
  private SeriesChoice choiceIfReadable(NumberedName name) throws IOException {
    try {
      return InputFiles.peek(() -> sets.at(name.file(), logOf(name)));
    } catch (BadInputException damaged) {
      return null;
    }
  }

  /** A microscope's files count unless they were exported: to TIFFs, or to a series of pictures. */
  private List<NumberedName> withoutOtherKinds(List<NumberedName> members) throws IOException {
    List<NumberedName> raw = new ArrayList<>();
    List<NumberedName> usual = new ArrayList<>();
    for (NumberedName name : members) {
      boolean isRaw =
          !name.name().matches(SUFFIXES) && ImageFiles.microscopeFormat(name.file()).isPresent();
      (isRaw ? raw : usual).add(name);
    }
    boolean exported =
        usual.size() > raw.size()
            || usual.stream().anyMatch(name -> name.name().matches("(?i).*\\.tiff?"));
    List<NumberedName> left = exported ? raw : usual;
    if (!left.isEmpty()) {
      log.warn(
          "Left out the images of another format: %s.",
          ReadLog.quote(left.stream().map(NumberedName::name).toList()));
    }
    return exported ? usual : raw;
  }

  private List<ImageSeries> byNames(List<NumberedName> names) throws IOException {
    StoredImage first = InputFiles.peek(() -> open(names.get(0), logOf(names.get(0))));
    List<ImageSeries> series = new ArrayList<>();
    for (Map.Entry<String, List<NumberedName>> position :
        FileSeries.byPosition(names, first.axes().isFlat()).entrySet()) {
      List<Path> files = new ArrayList<>();
      for (NumberedName name : position.getValue()) {
        SeriesChoice choice = choiceIfReadable(name);
        files.addAll(choice == null ? List.of(name.file()) : choice.held().get(0).files());
      }
      series.add(
          new ImageSeries(
              position.getKey(),
              files,
              List.of(),
              true,
              (inFolder, own) -> open(position.getValue(), own)));
    }
    return series;
  }

  private StoredImage open(NumberedName name, ReadLog own) {
    try {
      return sets.at(name.file(), own).held().get(0).open(true, own);
    } catch (IOException e) {
      throw FileErrors.cannotRead(name.file(), e);
    }
  }

  private StoredImage open(List<NumberedName> names, ReadLog log) throws IOException {
    if (names.size() == 1) {
      ReadLog own = log.about(names.get(0).file().toString(), "line");
      log.note("Read the folder's image %s.", ReadLog.quote(names.get(0).name()));
      return sets.at(names.get(0).file(), own).held().get(0).open(false, own);
    }
    // All files would give the same warnings, so only the first is opened with the user's log.
    StoredImage first = open(names.get(0), log.about(names.get(0).file().toString(), "line"));
    FileSeries series = FileSeries.of(names, first.axes(), log);
    ImageAxes axes = series.axes().then(first.axes());
    StoredImage.checkPlaneCount(axes.planes(), log);
    List<PageSource> files = new ArrayList<>();
    PixelType type = first.pages().type();
    for (NumberedName name : series.files()) {
      ReadLog own = logOf(name);
      StoredImage image = open(name, own);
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
    return ImageSeries.logOf(name.file());
  }

  private static List<NumberedName> members(List<Path> entries, ReadLog log) {
    List<NumberedName> names = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Path entry : entries) {
      if (isMember(entry)) {
        names.add(NumberedName.of(entry));
      } else if (!ImageSets.isSidecar(entry)) {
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
    names.sort(null);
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
