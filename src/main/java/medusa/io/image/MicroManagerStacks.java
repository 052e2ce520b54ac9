package medusa.io.image;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import medusa.io.image.TiffPlanes.Page;
import medusa.io.image.TiffPlanes.Place;
import medusa.io.reading.FrameTimes;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.TiffDirectory;
import medusa.io.tiff.TiffInput;
import medusa.work.BadInputException;

/**
 * Micro-Manager's image stack files. The index map of each says where its planes belong, whatever
 * the order of acquisition. Unlike the OME-XML, it is there after a crash too, and lists no plane
 * that was not taken.
 */
final class MicroManagerStacks {
  /** The tag with an image's own metadata. */
  static final int TAG = 51123;

  // The header follows that of the TIFF, and marks each of its fields with a number.
  private static final int HEADER_BYTES = 40;
  private static final int INDEX_OFFSET_MARK = 54773648;
  private static final int INDEX_MARK = 3453623;
  private static final int SUMMARY_MARK = 2355492;
  private static final int ENTRY_BYTES = 20;
  private static final int ENTRIES_AT_ONCE = 1024;

  private record Key(int position, Place place) {}

  private record StackFile(MicroManagerSummary summary, Map<Key, Page> pages) {}

  private MicroManagerStacks() {}

  /** Whether a file that has been started is one. */
  static boolean isOne(TiffInput input) throws IOException {
    return input.length() > HEADER_BYTES && input.read(32, 4).getInt() == SUMMARY_MARK;
  }

  /** A series for each stage position of the acquisition that this file is a part of. */
  static List<ImageSeries> series(Path file, ReadLog log) throws IOException {
    StackFile own = read(file, log);
    Map<Key, Page> pages = new HashMap<>(own.pages);
    String name = file.getFileName().toString();
    String prefix = name.substring(0, Math.max(0, name.lastIndexOf("MMStack")));
    for (Path sibling : ImageSeries.siblings(file, Pattern.quote(prefix) + "(?i).*\\.tiff?")) {
      StackFile other = sibling.equals(file) ? null : readIfWhole(sibling);
      // A copy of a file holds the same planes once more.
      if (other != null
          && other.summary.identity().equals(own.summary.identity())
          && other.pages.keySet().stream().noneMatch(pages::containsKey)) {
        pages.putAll(other.pages);
      }
    }
    Map<Integer, Map<Place, Page>> byPosition = new TreeMap<>();
    pages.forEach(
        (key, page) ->
            byPosition.computeIfAbsent(key.position, p -> new HashMap<>()).put(key.place, page));
    List<ImageSeries> series = new ArrayList<>();
    byPosition.forEach(
        (position, planes) ->
            series.add(
                new ImageSeries(
                    own.summary.positionName(position),
                    planes.values().stream()
                        .map(Page::file)
                        .distinct()
                        .sorted(Comparator.comparing(NumberedName::of))
                        .toList(),
                    List.of(),
                    true,
                    (inFolder, account) -> open(planes, own.summary, account))));
    return series;
  }

  /** Null for another kind of file. The planes of a damaged one are then found to be missing. */
  private static StackFile readIfWhole(Path file) throws IOException {
    try {
      return InputFiles.peek(() -> read(file, ImageSeries.logOf(file)));
    } catch (BadInputException other) {
      return null;
    }
  }

  private static StackFile read(Path file, ReadLog log) throws IOException {
    try (TiffInput input = new TiffInput(file, log)) {
      long first = input.start();
      if (!isOne(input)) {
        throw input.damaged();
      }
      ByteBuffer header = input.read(0, HEADER_BYTES);
      ByteBuffer text = input.read(HEADER_BYTES, header.getInt(36));
      JsonObject summary =
          MicroManagerSummary.parse(StandardCharsets.UTF_8.decode(text).toString());
      long index = Integer.toUnsignedLong(header.getInt(12));
      Map<Key, Page> pages =
          header.getInt(8) == INDEX_OFFSET_MARK && index > 0
              ? indexed(file, input, index, log)
              : walked(file, input, first, log);
      if (pages.isEmpty() || summary.size() == 0) {
        throw input.damaged();
      }
      return new StackFile(new MicroManagerSummary(summary), pages);
    }
  }

  private static Map<Key, Page> indexed(Path file, TiffInput input, long offset, ReadLog log)
      throws IOException {
    ByteBuffer head = input.read(offset, 8);
    if (head.getInt() != INDEX_MARK) {
      throw input.damaged();
    }
    Map<Key, Page> pages = new HashMap<>();
    // A file that was never closed counts the room for entries, and the first blank one ends them.
    ByteBuffer entry = ByteBuffer.allocate(0);
    for (int number = 0, count = head.getInt(); number < count; number++) {
      if (!entry.hasRemaining()) {
        long bytes = ENTRY_BYTES * Math.min(count - number, ENTRIES_AT_ONCE);
        entry = input.read(offset + 8 + (long) ENTRY_BYTES * number, bytes);
      }
      Key key = key(entry.getInt(), entry.getInt(), entry.getInt(), entry.getInt());
      long directory = Integer.toUnsignedLong(entry.getInt());
      if (directory == 0) {
        break;
      }
      StoredImage.checkPlaneCount(number, log);
      pages.put(key, new Page(file, number, directory));
    }
    return pages;
  }

  /** Early versions wrote the index last, so a crash leaves only each image's own metadata. */
  private static Map<Key, Page> walked(Path file, TiffInput input, long first, ReadLog log)
      throws IOException {
    Map<Key, Page> pages = new HashMap<>();
    Set<Long> seen = new HashSet<>();
    long offset = first;
    while (offset != 0 && offset < input.length() - 2 && input.read(offset, 2).getShort() != 0) {
      TiffDirectory tags = new TiffDirectory(input, offset);
      JsonObject image = MicroManagerSummary.parse(tags.text(TAG));
      if (!seen.add(offset) || image.size() == 0) {
        throw input.damaged();
      }
      StoredImage.checkPlaneCount(seen.size(), log);
      pages.put(
          key(
              (int) MicroManagerSummary.number(image, "ChannelIndex"),
              (int) MicroManagerSummary.number(image, "SliceIndex", "Slice"),
              (int) MicroManagerSummary.number(image, "FrameIndex", "Frame"),
              (int) MicroManagerSummary.number(image, "PositionIndex")),
          new Page(file, seen.size() - 1, offset));
      offset = tags.next();
    }
    return pages;
  }

  /** Version 2 writes -1 for an axis that the acquisition lacks. */
  private static Key key(int channel, int slice, int frame, int position) {
    return new Key(
        Math.max(0, position),
        new Place(Math.max(0, frame), Math.max(0, slice), Math.max(0, channel)));
  }

  private static StoredImage open(Map<Place, Page> pages, MicroManagerSummary summary, ReadLog log)
      throws IOException {
    TiffPlanes planes = new TiffPlanes(log);
    pages.forEach(planes::put);
    StoredImage image = planes.open(summary.planned(), summary.channelNames(), false);
    List<Page> firsts = planes.firstPages();
    FrameTimes taken = new FrameTimes();
    for (int frame = 0; frame < firsts.size(); frame++) {
      JsonObject own = metadata(firsts.get(frame));
      taken.add(frame, MicroManagerSummary.number(own, MicroManagerSummary.ELAPSED));
    }
    double pixel = MicroManagerSummary.number(metadata(firsts.get(0)), MicroManagerSummary.PIXEL);
    summary.calibrate(image.calibration(), pixel, taken, log);
    return image;
  }

  private static JsonObject metadata(Page page) throws IOException {
    try (TiffInput input = new TiffInput(page.file(), ImageSeries.logOf(page.file()))) {
      input.start();
      return MicroManagerSummary.parse(new TiffDirectory(input, page.offset()).text(TAG));
    }
  }
}
