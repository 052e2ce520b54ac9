package medusa.io.image;

import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.List;
import medusa.io.reading.FrameTimes;
import medusa.io.reading.ReadLog;
import medusa.io.reading.StatedTime;
import medusa.io.text.Decimals;
import medusa.io.text.SafeXml;
import medusa.io.tiff.TiffInput;
import medusa.tracks.MovieTime;

/**
 * What OME's element Pixels says of an image, whose planes may lie in several files.
 *
 * @param name that of the image, or the empty string
 * @param names those of the channels, which may be empty strings
 * @param voxel along x, y and z, or empty if it is not stated
 */
record OmeImage(
    String name,
    ImageAxes axes,
    List<String> names,
    List<Length> voxel,
    StatedTime time,
    List<PageRun> runs) {
  /** A voxel's length along one axis. The size is NaN where it is not stated. */
  record Length(double size, String unit) {}

  /**
   * Pages that follow each other, by the channel, slice and frame of the first.
   *
   * @param count -1 for as many as the file holds
   * @param uuid identifies the file that holds them; empty where it is not stated
   * @param file that file's name; empty where it is not stated
   */
  record PageRun(
      int channel, int slice, int frame, int page, int count, String uuid, String file) {}

  /** Reads the element at whose start the XML is. */
  static OmeImage read(String name, SafeXml xml, ReadLog log) {
    List<Length> voxel = voxel(xml);
    String order = text(xml, "DimensionOrder", "XYCZT");
    int frames = number(xml, "SizeT", 1, log);
    int slices = number(xml, "SizeZ", 1, log);
    int channels = number(xml, "SizeC", 1, log);
    MovieTime increment = time(xml, "TimeIncrement");
    FrameTimes taken = new FrameTimes();
    String unit = increment.unit();
    int samples = 1;
    List<String> names = new ArrayList<>();
    List<PageRun> runs = new ArrayList<>();
    for (int pixels = xml.depth(); xml.nextWithin(pixels); ) {
      if (xml.name().equals("Channel")) {
        names.add(text(xml, "Name", ""));
        samples = Math.max(1, number(xml, "SamplesPerPixel", 1, log));
      } else if (xml.name().equals("TiffData")) {
        runs.add(run(xml, log));
      } else if (isFirstOfFrame(xml)) {
        unit = text(xml, "DeltaTUnit", "s");
        taken.add(number(xml, "TheT", 0, log), Decimals.parse(text(xml, "DeltaT", "")));
      }
    }
    ImageAxes sizes = ImageAxes.standard(frames, slices, channels / samples);
    StoredImage.checkPlaneCount(sizes.planes(), log);
    if (sizes.planes() == 0) {
      throw TiffInput.damaged(log);
    }
    return new OmeImage(
        name,
        sizes.fastestFirst(order.replace("XY", "")).orElseThrow(() -> TiffInput.damaged(log)),
        names,
        voxel,
        ImageTime.settled(increment, taken, unit),
        runs);
  }

  private static MovieTime time(SafeXml xml, String name) {
    return MovieTime.of(Decimals.parse(text(xml, name, "")), text(xml, name + "Unit", "s"));
  }

  private static boolean isFirstOfFrame(SafeXml xml) {
    return xml.name().equals("Plane")
        && text(xml, "TheZ", "0").equals("0")
        && text(xml, "TheC", "0").equals("0")
        && text(xml, "TheT", "").matches("\\d{1,9}");
  }

  private static List<Length> voxel(SafeXml xml) {
    if (xml.attribute("PhysicalSizeX") == null) {
      return List.of();
    }
    Length x = length(xml, "PhysicalSizeX", null);
    Length unknown = new Length(Double.NaN, x.unit);
    return List.of(x, length(xml, "PhysicalSizeY", x), length(xml, "PhysicalSizeZ", unknown));
  }

  private static Length length(SafeXml xml, String name, Length otherwise) {
    return xml.attribute(name) == null
        ? otherwise
        : new Length(Decimals.parse(text(xml, name, "")), text(xml, name + "Unit", "µm"));
  }

  private static PageRun run(SafeXml xml, ReadLog log) {
    int channel = number(xml, "FirstC", 0, log);
    int slice = number(xml, "FirstZ", 0, log);
    int frame = number(xml, "FirstT", 0, log);
    int page = number(xml, "IFD", 0, log);
    boolean all = xml.attribute("IFD") == null && xml.attribute("PlaneCount") == null;
    int count = all ? -1 : number(xml, "PlaneCount", 1, log);
    boolean named = xml.nextWithin(xml.depth()) && xml.name().equals("UUID");
    String file = named ? text(xml, "FileName", "") : "";
    return new PageRun(channel, slice, frame, page, count, named ? xml.text().strip() : "", file);
  }

  private static String text(SafeXml xml, String attribute, String otherwise) {
    String value = xml.attribute(attribute);
    return value == null ? otherwise : value.strip();
  }

  private static int number(SafeXml xml, String attribute, int otherwise, ReadLog log) {
    String digits = text(xml, attribute, Integer.toString(otherwise));
    if (!digits.matches("\\d{1,9}")) {
      throw TiffInput.damaged(log);
    }
    return Integer.parseInt(digits);
  }

  void calibrate(Calibration scale, ReadLog log) {
    ImageTime.apply(time, scale, log);
    // Bio-Formats too writes 1 s where it knows no interval.
    if (scale.getTimeUnit().equals("s")) {
      scale.setTimeUnit(StatedTime.DEFAULT_UNIT);
    }
    if (!voxel.isEmpty()) {
      scale.pixelWidth = voxel.get(0).size;
      scale.pixelHeight = voxel.get(1).size;
      scale.pixelDepth = voxel.get(2).size;
      scale.setXUnit(voxel.get(0).unit);
      scale.setYUnit(voxel.get(1).unit);
      scale.setZUnit(voxel.get(2).unit);
    }
  }
}
