package medusa.io.image;

import ij.measure.Calibration;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import medusa.io.image.ImageAxes.Axis;
import medusa.io.image.OmeImage.PageRun;
import medusa.io.image.StoredImage.Channels;
import medusa.io.reading.ReadLog;
import medusa.io.text.SafeXml;
import medusa.io.tiff.TiffInput;
import medusa.work.Progress;

/**
 * Finds which pages of an OME-TIFF hold which planes. It takes the first image that has planes in
 * this file.
 */
final class OmeLayout {
  private final OmeImage image;
  private final int pages;
  private final ReadLog log;

  /** The file's page for each plane that it holds, by the plane's place in the whole image. */
  private final TreeMap<Integer, Integer> pageOfPlane = new TreeMap<>();

  private long planesListed;

  private OmeLayout(OmeImage image, List<PageRun> runs, int pages, ReadLog log) {
    this.image = image;
    this.pages = pages;
    this.log = log;
    runs.forEach(this::add);
  }

  static boolean isIn(String description) {
    return description.contains("<OME") || description.contains(":OME");
  }

  /**
   * Reads the layout and completes the calibration. A file that holds only a part of its image gets
   * a warning, unless it is read with its folder.
   */
  static TiffLayout read(
      String description,
      String name,
      int pages,
      Calibration scale,
      boolean inFolder,
      ReadLog log) {
    byte[] bytes = description.getBytes(StandardCharsets.UTF_8);
    SafeXml xml = new SafeXml(new ByteArrayInputStream(bytes), bytes.length, log, Progress.NONE);
    String uuid = xml.next() ? xml.attribute("UUID") : null;
    List<OmeImage> elsewhere = new ArrayList<>();
    while (xml.next()) {
      if (xml.name().equals("Pixels")) {
        OmeImage image = OmeImage.read(xml, pages, log);
        List<PageRun> own = image.runs().stream().filter(run -> run.isIn(uuid, name)).toList();
        if (!own.isEmpty()) {
          return new OmeLayout(image, own, pages, log).layout(scale, inFolder);
        }
        elsewhere.add(image);
      }
    }
    // A file without a UUID is known only by a name, which its user may have changed.
    if (elsewhere.stream().flatMap(i -> i.runs().stream()).map(PageRun::file).distinct().count()
        == 1) {
      OmeImage image = elsewhere.get(0);
      return new OmeLayout(image, image.runs(), pages, log).layout(scale, inFolder);
    }
    if (pages > 1) {
      log.warnOfGuessedAxes("slices, since another file describes this one.");
    }
    return new TiffLayout(ImageAxes.standard(1, pages, 1));
  }

  private void add(PageRun run) {
    ImageAxes whole = image.axes();
    int channels = whole.size(ImageAxes.CHANNEL);
    int slices = whole.size(ImageAxes.DEPTH);
    if (run.channel() >= channels
        || run.slice() >= slices
        || run.frame() >= whole.size(ImageAxes.TIME)) {
      throw TiffInput.damaged(log);
    }
    int first = whole.stored(run.channel() + channels * (run.slice() + slices * run.frame()));
    int count = (int) Math.min(run.count(), whole.planes() - first);
    planesListed += count;
    if (run.page() > pages - count || planesListed > StoredImage.MOST_PLANES) {
      throw TiffInput.damaged(log);
    }
    for (int i = 0; i < count; i++) {
      pageOfPlane.put(first + i, run.page() + i);
    }
  }

  private TiffLayout layout(Calibration scale, boolean inFolder) {
    image.calibrate(scale);
    ImageAxes own = ownPart();
    if (own.planes() < image.axes().planes() && !inFolder) {
      log.warn(
          "This OME-TIFF holds only %s of the image %s that it describes. If the rest is in other"
              + " files, give their folder.",
          own, image.axes());
    }
    if (pageOfPlane.size() < pages) {
      log.warn(
          "Only the first image of this OME-TIFF was read: %d of its %d pages. Open the others in"
              + " Fiji with Bio-Formats.",
          pageOfPlane.size(), pages);
    }
    int[] order = pageOfPlane.values().stream().mapToInt(page -> page).toArray();
    List<String> names = ChannelNames.inLabels(image.names(), image.axes().size(ImageAxes.CHANNEL));
    return new TiffLayout(
        own,
        order,
        ImageAxes.CHANNEL,
        names.size() > 1 ? new Channels(names, List.of()) : Channels.PLAIN);
  }

  private ImageAxes ownPart() {
    ImageAxes own = ImageAxes.NONE;
    for (Axis axis : image.axes().list()) {
      Set<Integer> steps = new HashSet<>();
      pageOfPlane.keySet().forEach(plane -> steps.add(image.axes().position(axis.letter(), plane)));
      own = own.then(axis.letter(), steps.size());
    }
    if (pageOfPlane.isEmpty() || own.planes() != pageOfPlane.size()) {
      throw log.error(
          "this OME-TIFF holds only a part of one of its stacks. Open it in Fiji with Bio-Formats,"
              + " and use the active image.");
    }
    return own;
  }
}
