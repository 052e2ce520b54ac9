package medusa.io.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_DESCRIPTION;

import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import medusa.io.image.StoredImage.Channels;
import medusa.io.image.TiffImage.Samples;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ScratchFile;
import medusa.io.tiff.TiffDirectory;
import medusa.io.tiff.TiffInput;
import medusa.io.tiff.TiffPage;

/**
 * A movie whose planes lie in any order in the pages of any TIFF files. Where planes are missing,
 * it takes the whole frames and says so, and never fills in a blank one.
 */
final class TiffPlanes {
  record Place(int frame, int slice, int channel) {}

  /** A page, by the number and the offset of its directory. */
  record Page(Path file, int number, long offset) {}

  private final ReadLog log;
  private final Map<Place, Page> pages = new HashMap<>();
  private final Set<String> missingFiles = new LinkedHashSet<>();
  private int listed;

  // The steps along each axis that are read.
  private final SortedSet<Integer> frames = new TreeSet<>();
  private final SortedSet<Integer> slices = new TreeSet<>();
  private final SortedSet<Integer> channels = new TreeSet<>();

  TiffPlanes(ReadLog log) {
    this.log = log;
  }

  /** The offsets of the directories in a file that is said to be a TIFF. */
  static List<Long> directories(Path file, ReadLog log) throws IOException {
    try (TiffInput input = new TiffInput(file, log)) {
      List<Long> offsets = ImageFiles.isTiff(file) ? TiffImage.offsets(input, log) : List.of();
      if (offsets.isEmpty()) {
        throw input.damaged();
      }
      return offsets;
    }
  }

  void put(Place place, Page page) {
    StoredImage.checkPlaneCount(++listed, log);
    pages.put(place, page);
  }

  /** Takes note of a file that should hold planes, and is not there. */
  void lack(String file) {
    missingFiles.add(file);
  }

  int count() {
    return pages.size();
  }

  /** The first page of each frame that {@link #open} took. */
  List<Page> firstPages() {
    return frames.stream()
        .map(frame -> pages.get(new Place(frame, slices.first(), channels.first())))
        .toList();
  }

  /**
   * The image, with the calibration of its first page's tags.
   *
   * @param stated the sizes that the metadata gives
   * @param names those of the stated channels
   * @param inFolder whether other files may add what this one lacks
   */
  StoredImage open(ImageAxes stated, List<String> names, boolean inFolder) throws IOException {
    chooseWholeFrames(stated);
    if (!inFolder || !missingFiles.isEmpty()) {
      tellOfMissing(stated);
    }
    List<Page> order = new ArrayList<>();
    for (int frame : frames) {
      for (int slice : slices) {
        channels.forEach(channel -> order.add(pages.get(new Place(frame, slice, channel))));
      }
    }
    List<String> own = channels.stream().map(c -> c < names.size() ? names.get(c) : "").toList();
    return image(order, ChannelNames.inLabels(own, own.size()));
  }

  private void chooseWholeFrames(ImageAxes stated) {
    pages.keySet().forEach(place -> slices.add(place.slice));
    Map<Integer, Map<Integer, Integer>> counts = new TreeMap<>();
    for (Place place : pages.keySet()) {
      counts
          .computeIfAbsent(place.channel, c -> new HashMap<>())
          .merge(place.frame, 1, Integer::sum);
    }
    counts.values().forEach(ofFrames -> ofFrames.values().removeIf(n -> n < slices.size()));
    counts.values().stream()
        .max(Comparator.comparingInt(Map::size))
        .ifPresent(fullest -> frames.addAll(fullest.keySet()));
    // An acquisition that was stopped leaves its last frame with only some of the channels.
    Set<Integer> needed = Set.copyOf(frames.size() > 1 ? frames.headSet(frames.last()) : frames);
    counts.forEach(
        (channel, ofFrames) -> {
          if (!missingFiles.isEmpty() || ofFrames.keySet().containsAll(needed)) {
            channels.add(channel);
            frames.retainAll(ofFrames.keySet());
          }
        });
    boolean cut = !missingFiles.isEmpty() && slices.size() < stated.size(ImageAxes.DEPTH);
    if (frames.isEmpty() || cut || hasGap(frames) || hasGap(slices)) {
      throw missingFiles.isEmpty()
          ? log.error(
              "planes are missing within this movie, or no frame of it is whole. Copy all its files"
                  + " into one folder, or save its whole frames as one stack.")
          : log.error(
              "the movie needs files that are not in its folder, or are of another movie: %s. Put"
                  + " the right ones there.",
              ReadLog.quote(List.copyOf(missingFiles)));
    }
  }

  private static boolean hasGap(SortedSet<Integer> steps) {
    return steps.last() - steps.first() >= steps.size();
  }

  private void tellOfMissing(ImageAxes stated) {
    int[] all = {
      stated.size(ImageAxes.TIME), stated.size(ImageAxes.DEPTH), stated.size(ImageAxes.CHANNEL)
    };
    for (Place place : pages.keySet()) {
      all[0] = Math.max(all[0], place.frame + 1);
      all[2] = Math.max(all[2], place.channel + 1);
    }
    String cause =
        missingFiles.isEmpty()
            ? "The acquisition was stopped early, or a file is missing."
            : "These files are missing, or are of another movie: "
                + ReadLog.quote(List.copyOf(missingFiles))
                + ".";
    if (frames.size() < all[0]) {
      log.warn(
          "Read only %d of the %d frames that the metadata lists%s. %s",
          frames.size(),
          all[0],
          frames.first() == 0 ? "" : ", and its frame " + frames.first() + " is now frame 0",
          cause);
    }
    if (slices.size() < all[1]) {
      log.warn(
          "Read only %d of the %d slices that the metadata lists. %s",
          slices.size(), all[1], cause);
    }
    if (channels.size() < all[2]) {
      log.warn(
          "Read only %d of the %d channels that the metadata lists. %s",
          channels.size(),
          all[2],
          missingFiles.isEmpty() ? "The others lack slices or frames." : cause);
    }
  }

  private StoredImage image(List<Page> order, List<String> names) throws IOException {
    Map<Path, List<Page>> byFile = new LinkedHashMap<>();
    order.forEach(page -> byFile.computeIfAbsent(page.file, file -> new ArrayList<>()).add(page));
    Map<Page, TiffPage> layouts = new HashMap<>();
    for (List<Page> ofFile : byFile.values()) {
      ReadLog own = logOf(ofFile.get(0));
      try (TiffInput input = new TiffInput(ofFile.get(0).file, own)) {
        input.start();
        for (Page page : ofFile) {
          if (!layouts.containsKey(page)) {
            layouts.put(page, new TiffPage(new TiffDirectory(input, page.offset), input, own));
            TiffImage.checkAlike(layouts.get(page), page.number, layouts.get(order.get(0)), own);
          }
        }
      }
    }
    if (byFile.size() > 1) {
      log.note("Read the movie from %d files, as their metadata joins them.", byFile.size());
    }
    Page first = order.get(0);
    try (TiffInput input = new TiffInput(first.file, logOf(first))) {
      TiffDirectory head = new TiffDirectory(input, input.start());
      TiffDirectory tags = new TiffDirectory(input, first.offset);
      Samples samples = TiffImage.samples(layouts.get(first), tags, false);
      ImageAxes axes =
          ImageAxes.standard(frames.size(), slices.size(), channels.size())
              .then(ImageAxes.CHANNEL, samples.count());
      PageSource source =
          TiffImage.pages(
              layouts.get(first),
              order.size(),
              samples.count(),
              number -> {
                Page page = order.get(number);
                return TiffImage.read(page.file, page.number, layouts.get(page), logOf(page));
              });
      Channels named =
          names.size() > 1 && samples.count() == 1
              ? new Channels(names, List.of())
              : TiffMetadata.channels(tags, input, axes.size(ImageAxes.CHANNEL));
      return new StoredImage(source, axes, calibration(head, tags), named, samples.color());
    }
  }

  /** An error names the file at fault, but not the scratch copy of one that came packed. */
  private ReadLog logOf(Page page) {
    return ScratchFile.isScratch(page.file) ? log : ImageSeries.logOf(page.file);
  }

  /** Micro-Manager adds a second description for ImageJ, to the first page of each file. */
  private Calibration calibration(TiffDirectory head, TiffDirectory tags) throws IOException {
    String second = head.secondText(TAG_IMAGE_DESCRIPTION);
    Calibration scale = TiffMetadata.resolution(tags, second);
    if (second.startsWith("ImageJ")) {
      TiffMetadata.calibrate(TiffMetadata.properties(second, log), false, scale);
      scale.disableDensityCalibration();
    }
    return scale;
  }
}
