package medusa.io.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_DESCRIPTION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ScratchFile;
import medusa.io.reading.UnreadFormats;
import medusa.io.tiff.TiffCompression;
import medusa.io.tiff.TiffDirectory;
import medusa.io.tiff.TiffInput;
import medusa.io.zarr.ZarrStore;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.files.FileErrors;

/**
 * Finds which files belong together, and which movies they hold. It remembers each set, so that its
 * other files are not parsed again. For one thread.
 */
@Internal
public final class ImageSets {
  /** What Micro-Manager saves beside its images. */
  private static final Pattern SIDECAR =
      Pattern.compile(
          "(?i)(.*MMStack.*_)?metadata\\.txt|(display_and_)?comments\\.txt|displaysettings\\.(txt|json)");

  private static final String COMPANIONS = "(?i).*\\.ome(\\.xml)?";

  /**
   * A movie that a path holds.
   *
   * @param id is the same for all paths that lead to this movie
   * @param number as {@code --series} takes it with that path
   * @param name may be the empty string
   */
  public record Movie(int id, int number, String name) {}

  private final Map<Path, SeriesChoice> known = new HashMap<>();

  /** The folders whose companion files have been read. */
  private final Set<Path> searched = new HashSet<>();

  private final Map<ImageSeries, Integer> ids = new IdentityHashMap<>();

  /** Whether the file only describes images beside it, through which they are found. */
  public static boolean isSidecar(Path file) {
    String name = file.getFileName().toString();
    try {
      return SIDECAR.matcher(name).matches() && ImageFolder.holdsImages(key(file).getParent())
          || OmeDocument.isCompanion(file);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Whether the folder is one stage position, whose planes Micro-Manager saved one to a file. */
  public static boolean isPosition(Path folder) {
    try {
      return MicroManagerFolder.isOne(folder);
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    }
  }

  /** Empty if the path is no image, or cannot be read. Whoever reads it then tells why. */
  public List<Movie> moviesAt(Path path) {
    return peekAt(path).stream()
        .flatMap(choice -> choice.held().stream().map(series -> movie(choice, series)))
        .toList();
  }

  /** The one that this text of {@code --series} chooses, if there is one. */
  public Optional<Movie> movieAt(Path path, String series) {
    return chosen(path, series).map(chosen -> movie(known.get(key(path)), chosen));
  }

  private Movie movie(SeriesChoice choice, ImageSeries series) {
    ids.putIfAbsent(series, ids.size());
    return new Movie(ids.get(series), choice.number(series), series.name());
  }

  /** The number of series that {@code --series} can choose from, and 0 as for {@link #moviesAt}. */
  public int seriesAt(Path path) {
    return peekAt(path).map(choice -> choice.all().size()).orElse(0);
  }

  /** The files that the chosen series is read from. Empty as for {@link #moviesAt}. */
  public List<Path> filesOf(Path path, String series) {
    return chosen(path, series).stream()
        .flatMap(chosen -> Stream.concat(chosen.files().stream(), chosen.describing().stream()))
        .distinct()
        .toList();
  }

  private Optional<ImageSeries> chosen(Path path, String series) {
    try {
      return peekAt(path).map(choice -> choice.chosen(series, ImageSeries.logOf(path)));
    } catch (BadInputException noSuchSeries) {
      return Optional.empty();
    }
  }

  private Optional<SeriesChoice> peekAt(Path path) {
    try {
      return InputFiles.peek(
          () ->
              Files.isReadable(path) && ImageFiles.isImage(path)
                  ? Optional.of(at(path, ImageSeries.logOf(path)))
                  : Optional.empty());
    } catch (IOException | BadInputException unreadable) {
      return Optional.empty();
    }
  }

  private static Path key(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** The series of a folder, or of the set that a file belongs to. */
  SeriesChoice at(Path path, ReadLog log) throws IOException {
    if (!known.containsKey(key(path))) {
      if (ZarrStore.isAt(path)) {
        remember(ImageSeries.of(path, (inFolder, own) -> ZarrImage.open(path, own)));
      } else if (Files.isDirectory(path)) {
        known.put(key(path), SeriesChoice.among(ImageFolder.series(path, this, log)));
      } else {
        find(path, log);
      }
    }
    return known.get(key(path));
  }

  private void remember(ImageSeries series) {
    remember(List.of(series));
  }

  private void remember(List<ImageSeries> set) {
    Map<Path, List<ImageSeries>> held = new HashMap<>();
    for (ImageSeries series : set) {
      series.files().stream()
          .map(ImageSets::key)
          .distinct()
          .forEach(file -> held.computeIfAbsent(file, f -> new ArrayList<>()).add(series));
    }
    held.forEach((file, own) -> known.putIfAbsent(file, new SeriesChoice(set, own)));
  }

  private void find(Path file, ReadLog log) throws IOException {
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    Optional<String> format = ImageFiles.microscopeFormat(file);
    // All of a test image of Bio-Formats is in its name.
    if (Files.isRegularFile(file) && Files.size(file) == 0 && !file.toString().endsWith(".fake")) {
      throw log.error("this file is empty. Copy or save it again.");
    } else if (MicroManagerFolder.isPart(file)) {
      describedBy(file, List.of(MicroManagerFolder.around(file)));
    } else if (ImageFiles.isPicture(file)) {
      remember(ImageSeries.of(file, (inFolder, own) -> PictureFormats.open(file, own)));
    } else if (ImageFiles.isTiff(file) && (format.isEmpty() || !BioFormatsReader.isInstalled())) {
      findTiff(file, log);
    } else if (format.isPresent()) {
      remember(BioFormatsImage.series(file, format.get(), log));
    } else if (OmeDocument.isCompanion(file)) {
      List<ImageSeries> set = OmeSet.series(file, log);
      if (set.isEmpty()) {
        throw log.error("this OME-XML names no TIFF that is in its folder. Put its images there.");
      }
      describedBy(file, set);
    } else {
      UnreadFormats.refuse(file, ImageFiles.signature(file, 4096), log);
      throw log.error(
          "this is no ordinary TIFF, PNG, JPEG, GIF or BMP image. Open it in Fiji, and use the"
              + " active image or save it as TIFF.");
    }
  }

  /** A file of metadata stands for all the series that it describes. */
  private void describedBy(Path file, List<ImageSeries> set) {
    remember(set);
    known.putIfAbsent(key(file), SeriesChoice.among(set));
  }

  private void findTiff(Path file, ReadLog log) throws IOException {
    Optional<String> format;
    boolean microManager;
    boolean ome;
    try (TiffInput input = new TiffInput(file, log)) {
      long first = input.start();
      if (first == 0) {
        throw input.damaged();
      }
      TiffDirectory tags = new TiffDirectory(input, first);
      format =
          TiffCompression.of(tags.number(TAG_COMPRESSION, 1)).isPresent()
                  || !BioFormatsReader.isInstalled()
              ? MicroscopeFormats.nameOf(tags)
              : Optional.of("a TIFF");
      microManager = MicroManagerStacks.isOne(input);
      ome = !microManager && OmeDocument.isIn(tags.text(TAG_IMAGE_DESCRIPTION));
    }
    if (format.isPresent()) {
      remember(BioFormatsImage.series(file, format.get(), log));
    } else if (microManager) {
      remember(MicroManagerStacks.series(file, log));
    } else if (ome) {
      remember(OmeSet.series(file, log));
    } else if (!ScratchFile.isScratch(file)) {
      askCompanions(file);
    }
    remember(ImageSeries.of(file, (inFolder, own) -> TiffImage.open(file, inFolder, own)));
  }

  /** A companion file may describe plain TIFFs, which do not point back to it. */
  private void askCompanions(Path file) throws IOException {
    if (searched.add(key(file).getParent())) {
      ImageSeries.siblings(file, COMPANIONS).forEach(this::peekAt);
    }
  }
}
