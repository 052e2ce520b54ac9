package medusa.io.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import medusa.io.image.OmeDocument.FileLink;
import medusa.io.image.OmeImage.PageRun;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.TiffInput;

/** The files of an OME-TIFF, whose XML says which page of which file holds each plane. */
final class OmeSet {
  private final Path named;
  private final Map<FileLink, Optional<Path>> resolved = new HashMap<>();
  private final String ownUuid;

  /** The file whose XML describes the set, and that XML. */
  private Path describing;

  private OmeDocument document;

  /** The folder's files by their UUIDs. Null until a name has led nowhere. */
  private Map<String, Path> byUuid;

  private OmeSet(Path named, ReadLog log) throws IOException {
    this.named = named;
    describing = named;
    document = OmeDocument.read(named, log);
    ownUuid = document.uuid();
  }

  /** The series that have a file here. Empty if the XML's file is missing. */
  static List<ImageSeries> series(Path file, ReadLog log) throws IOException {
    return new OmeSet(file, log).series();
  }

  private List<ImageSeries> series() throws IOException {
    if (document.images().isEmpty() && document.master() != null) {
      Optional<Path> master = find(document.master());
      if (master.isEmpty()) {
        return List.of();
      }
      describing = master.get();
      document = OmeDocument.read(describing, ImageSeries.logOf(describing));
    }
    List<OmeImage> images = document.images();
    List<FileLink> links =
        images.stream().flatMap(each -> each.runs().stream()).map(OmeSet::link).distinct().toList();
    // A file without a UUID is known only by a name, which its user may have changed.
    if (links.size() == 1 && describing.equals(named) && ImageFiles.isTiff(named)) {
      resolved.put(links.get(0), Optional.of(named));
    }
    List<ImageSeries> series = new ArrayList<>();
    for (OmeImage image : links.isEmpty() ? images.stream().limit(1).toList() : images) {
      List<PageRun> runs =
          links.isEmpty() ? List.of(new PageRun(0, 0, 0, 0, -1, "", "")) : image.runs();
      Set<Path> files = new LinkedHashSet<>();
      for (PageRun run : runs) {
        find(link(run)).ifPresent(files::add);
      }
      if (!files.isEmpty()) {
        series.add(
            new ImageSeries(
                image.name(),
                List.copyOf(files),
                List.of(describing),
                isWholeMovie(image),
                (inFolder, log) -> open(image, runs, inFolder, log)));
      }
    }
    return series;
  }

  /** A file may also describe a whole movie and list only its own part of it. */
  private static boolean isWholeMovie(OmeImage image) {
    double listed =
        image.runs().stream()
            .mapToDouble(run -> run.count() < 0 ? image.axes().planes() : run.count())
            .sum();
    return image.axes().size(ImageAxes.TIME) > 1
        && listed >= image.axes().planes()
        && image.runs().stream().anyMatch(run -> run.frame() == 0);
  }

  private static FileLink link(PageRun run) {
    return new FileLink(run.file(), run.uuid());
  }

  private Optional<Path> find(FileLink link) throws IOException {
    if (!resolved.containsKey(link)) {
      resolved.put(link, search(link));
    }
    return resolved.get(link);
  }

  /** The UUID counts for more than the name, since files get renamed and replaced. */
  private Optional<Path> search(FileLink link) throws IOException {
    if (link.name().isEmpty() && link.uuid().isEmpty()) {
      return ImageFiles.isTiff(describing) ? Optional.of(describing) : Optional.empty();
    }
    if (!ownUuid.isEmpty() && ownUuid.equals(link.uuid())) {
      return Optional.of(named);
    }
    Optional<Path> byName = beside(link.name());
    if (byName.isPresent()) {
      String uuid = OmeDocument.uuidOf(byName.get());
      if (uuid.isEmpty() || link.uuid().isEmpty() || uuid.equals(link.uuid())) {
        return byName;
      }
    }
    if (byUuid == null) {
      byUuid = new HashMap<>();
      for (Path file : ImageSeries.siblings(named, "(?i).*\\.(tiff?|tf[28]|btf|ome|ome\\.xml)")) {
        if (ImageSeries.liesBeside(file, named)) {
          byUuid.putIfAbsent(InputFiles.peek(() -> OmeDocument.uuidOf(file)), file);
        }
      }
      byUuid.remove("");
    }
    return Optional.ofNullable(byUuid.get(link.uuid()));
  }

  /** A path of the writer's own computer still ends in the file's name. */
  private Optional<Path> beside(String name) throws IOException {
    String relative = name.replace('\\', '/');
    for (String text : List.of(relative, relative.substring(relative.lastIndexOf('/') + 1))) {
      try {
        Path file = named.resolveSibling(text);
        if (Files.isRegularFile(file) && ImageSeries.liesBeside(file, named)) {
          return Optional.of(file);
        }
      } catch (InvalidPathException ofAnotherSystem) {
        // The name alone, or else the UUID, may still find it.
      }
    }
    return Optional.empty();
  }

  private StoredImage open(OmeImage image, List<PageRun> runs, boolean inFolder, ReadLog log)
      throws IOException {
    TiffPlanes planes = new TiffPlanes(log);
    Map<Path, List<Long>> directories = new HashMap<>();
    for (PageRun run : runs) {
      Path file = resolved.get(link(run)).orElse(null);
      if (file == null) {
        planes.lack(run.file().isEmpty() ? run.uuid() : run.file());
        continue;
      }
      ReadLog own = file.equals(named) ? log : ImageSeries.logOf(file);
      if (!directories.containsKey(file)) {
        directories.put(file, TiffPlanes.directories(file, own));
      }
      add(run, image.axes(), file, directories.get(file), planes, own);
    }
    document.warnIfFolded(log);
    int pages = directories.values().stream().mapToInt(List::size).sum();
    if (document.images().stream().filter(each -> !each.runs().isEmpty()).count() < 2
        && planes.count() < pages) {
      log.warn(
          "The OME-XML describes only %d of its %d pages, and the others were left out.",
          planes.count(), pages);
    }
    StoredImage stored = planes.open(image.axes(), image.names(), inFolder);
    image.calibrate(stored.calibration(), log);
    return stored;
  }

  private static void add(
      PageRun run, ImageAxes axes, Path file, List<Long> offsets, TiffPlanes planes, ReadLog log) {
    int channels = axes.size(ImageAxes.CHANNEL);
    int slices = axes.size(ImageAxes.DEPTH);
    if (run.channel() >= channels
        || run.slice() >= slices
        || run.frame() >= axes.size(ImageAxes.TIME)) {
      throw TiffInput.damaged(log);
    }
    int first = axes.stored(run.channel() + channels * (run.slice() + slices * run.frame()));
    int count =
        (int) Math.min(run.count() < 0 ? offsets.size() : run.count(), axes.planes() - first);
    if (run.page() > offsets.size() - count) {
      throw TiffInput.damaged(log);
    }
    for (int i = 0; i < count; i++) {
      planes.put(
          new TiffPlanes.Place(
              axes.position(ImageAxes.TIME, first + i),
              axes.position(ImageAxes.DEPTH, first + i),
              axes.position(ImageAxes.CHANNEL, first + i)),
          new TiffPlanes.Page(file, run.page() + i, offsets.get(run.page() + i)));
    }
  }
}
