package medusa.io.image;

import ij.measure.Calibration;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import medusa.io.Decimals;
import medusa.io.ReadLog;
import medusa.io.SafeXml;
import medusa.io.image.Axes.Axis;
import medusa.io.image.StoredImage.Channels;
import medusa.work.Progress;

/** The first image that an OME-TIFF describes, as far as its planes are in this file. */
final class OmeLayout {
  private final SafeXml xml;
  private final int pages;
  private final ReadLog log;
  private final List<String> names = new ArrayList<>();

  /** The file's page for each plane that it holds, by the plane's place in the whole image. */
  private final TreeMap<Integer, Integer> pageOfPlane = new TreeMap<>();

  private long planesListed;

  private OmeLayout(String description, int pages, ReadLog log) {
    this.pages = pages;
    this.log = log;
    byte[] bytes = description.getBytes(StandardCharsets.UTF_8);
    xml = new SafeXml(new ByteArrayInputStream(bytes), bytes.length, log, Progress.NONE);
  }

  static boolean isIn(String description) {
    return description.contains("<OME") || description.contains(":OME");
  }

  /** Also completes the calibration. */
  static TiffLayout read(
      String description, int pages, Calibration calibration, boolean inFolder, ReadLog log) {
    return new OmeLayout(description, pages, log).read(calibration, inFolder);
  }

  private TiffLayout read(Calibration calibration, boolean inFolder) {
    String file = xml.next() ? xml.attribute("UUID") : null;
    boolean found = false;
    while (!found && xml.next()) {
      found = xml.name().equals("Pixels");
    }
    if (!found) {
      // Another file of the set holds the description.
      return new TiffLayout(Axes.standard(1, pages, 1));
    }
    calibrate(calibration);
    Axes whole = readPixels(file);
    Axes own = ownPart(whole);
    if (own.planes() < whole.planes() && !inFolder) {
      log.warn(
          "This OME-TIFF holds only %s of the image %s that it describes. If the rest is in other"
              + " files, give their folder.",
          own, whole);
    }
    if (pageOfPlane.size() < pages) {
      log.warn(
          "Only the first image of this OME-TIFF was read: %d of its %d pages. Open the others in"
              + " Fiji with Bio-Formats.",
          pageOfPlane.size(), pages);
    }
    int[] order = pageOfPlane.values().stream().mapToInt(page -> page).toArray();
    List<String> usable = ChannelNames.inLabels(names, whole.size(Axes.CHANNEL));
    boolean named = usable.size() == own.size(Axes.CHANNEL) && names.size() == usable.size();
    return new TiffLayout(
        own, order, Axes.CHANNEL, named ? new Channels(usable, List.of()) : Channels.PLAIN);
  }

  private void calibrate(Calibration calibration) {
    if (xml.attribute("PhysicalSizeX") != null) {
      calibration.pixelWidth = Decimals.parse(text("PhysicalSizeX", ""));
      calibration.pixelHeight = Decimals.parse(text("PhysicalSizeY", text("PhysicalSizeX", "")));
      calibration.pixelDepth = Decimals.parse(text("PhysicalSizeZ", ""));
      String unit = text("PhysicalSizeXUnit", "µm");
      calibration.setXUnit(unit);
      calibration.setYUnit(unit("PhysicalSizeY", unit));
      calibration.setZUnit(unit("PhysicalSizeZ", unit));
    }
  }

  private String unit(String size, String otherwise) {
    return xml.attribute(size) == null ? otherwise : text(size + "Unit", "µm");
  }

  /** A run of pages, by the channel, slice and frame of its first. */
  private record Run(int channel, int slice, int frame, int page, int count) {}

  /** Gives the axes of the whole image, and finds the planes that this file holds. */
  private Axes readPixels(String file) {
    String order = text("DimensionOrder", "XYCZT");
    int frames = number("SizeT", 1);
    int slices = number("SizeZ", 1);
    int channels = number("SizeC", 1);
    int samples = 1;
    List<Run> runs = new ArrayList<>();
    for (int pixels = xml.depth(); xml.nextWithin(pixels); ) {
      if (xml.name().equals("Channel")) {
        names.add(text("Name", ""));
        samples = Math.max(1, number("SamplesPerPixel", 1));
      } else if (xml.name().equals("TiffData")) {
        int count = number("PlaneCount", xml.attribute("IFD") == null ? pages : 1);
        runs.add(
            new Run(
                number("FirstC", 0),
                number("FirstZ", 0),
                number("FirstT", 0),
                number("IFD", 0),
                count));
      } else if (xml.name().equals("UUID") && file != null && !runs.isEmpty()) {
        if (!xml.text().strip().equals(file)) {
          runs.remove(runs.size() - 1);
        }
      }
    }
    Axes whole = ordered(order, Axes.standard(frames, slices, channels / samples));
    for (Run run : runs.isEmpty() ? List.of(new Run(0, 0, 0, 0, pages)) : runs) {
      add(run, whole);
    }
    return whole;
  }

  /** OME lists the axes from the fastest. */
  private Axes ordered(String order, Axes sizes) {
    StoredImage.checkPlaneCount(sizes.planes(), log);
    if (!order.matches("XY(ZCT|ZTC|CZT|CTZ|TZC|TCZ)") || sizes.planes() == 0) {
      throw TiffInput.damaged(log);
    }
    Axes axes = Axes.NONE;
    for (int i = order.length() - 1; i >= 2; i--) {
      axes = axes.then(order.charAt(i), sizes.size(order.charAt(i)));
    }
    return axes;
  }

  private void add(Run run, Axes whole) {
    int channels = whole.size(Axes.CHANNEL);
    int slices = whole.size(Axes.DEPTH);
    if (run.channel >= channels || run.slice >= slices || run.frame >= whole.size(Axes.TIME)) {
      throw TiffInput.damaged(log);
    }
    int first = whole.stored(run.channel + channels * (run.slice + slices * run.frame));
    int count = (int) Math.min(run.count, whole.planes() - first);
    planesListed += count;
    if (run.page > pages - count || planesListed > StoredImage.MOST_PLANES) {
      throw TiffInput.damaged(log);
    }
    for (int i = 0; i < count; i++) {
      pageOfPlane.put(first + i, run.page + i);
    }
  }

  private Axes ownPart(Axes whole) {
    Axes own = Axes.NONE;
    for (Axis axis : whole.list()) {
      Set<Integer> steps = new HashSet<>();
      pageOfPlane.keySet().forEach(plane -> steps.add(whole.position(axis.letter(), plane)));
      own = own.then(axis.letter(), steps.size());
    }
    if (pageOfPlane.isEmpty() || own.planes() != pageOfPlane.size()) {
      throw log.error(
          "this OME-TIFF lacks planes of its last stack. Open it in Fiji with Bio-Formats, and"
              + " use the active image.");
    }
    return own;
  }

  private String text(String attribute, String otherwise) {
    String value = xml.attribute(attribute);
    return value == null ? otherwise : value.strip();
  }

  private int number(String attribute, int otherwise) {
    String digits = text(attribute, Integer.toString(otherwise));
    if (!digits.matches("\\d{1,9}")) {
      throw TiffInput.damaged(log);
    }
    return Integer.parseInt(digits);
  }
}
