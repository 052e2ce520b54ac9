package medusa.io.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_DESCRIPTION;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.io.text.SafeXml;
import medusa.io.tiff.TiffDirectory;
import medusa.io.tiff.TiffInput;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * OME-XML, from a TIFF's description or from a companion file.
 *
 * @param uuid identifies the file that holds this XML; empty where it is not stated
 * @param master the file that holds the metadata in this one's place, or null
 * @param folded whether further axes, such as tiles or lifetimes, are folded into z or time
 */
record OmeDocument(String uuid, FileLink master, List<OmeImage> images, boolean folded) {
  /** The root element comes within so many bytes, after Bio-Formats' warning to editors. */
  private static final int OPENING = 4096;

  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?OME[\\s>]");
  private static final Pattern UUID =
      Pattern.compile("<(?:\\w+:)?OME\\s[^>]*?(?<=\\s)UUID\\s*=\\s*[\"']([^\"']*)[\"']");

  /** How the XML refers to a file. Either part may be the empty string. */
  record FileLink(String name, String uuid) {}

  static boolean isIn(String description) {
    return !description.startsWith("ImageJ") && ROOT.matcher(description).find();
  }

  static OmeDocument parse(String description, ReadLog log) {
    byte[] bytes = description.getBytes(StandardCharsets.UTF_8);
    return parse(new ByteArrayInputStream(bytes), log);
  }

  static OmeDocument read(Path file, ReadLog log) throws IOException {
    if (!ImageFiles.isTiff(file)) {
      try (InputStream in = InputFiles.open(file)) {
        return parse(in, log);
      }
    }
    try (TiffInput input = new TiffInput(file, log)) {
      String description = new TiffDirectory(input, input.start()).text(TAG_IMAGE_DESCRIPTION);
      return isIn(description)
          ? parse(description, log)
          : new OmeDocument("", null, List.of(), false);
    }
  }

  private static OmeDocument parse(InputStream in, ReadLog log) {
    SafeXml xml = new SafeXml(in, 0, log, Progress.NONE);
    String uuid = xml.next() ? text(xml, "UUID") : "";
    FileLink master = null;
    List<OmeImage> images = new ArrayList<>();
    boolean folded = false;
    String name = "";
    while (xml.next()) {
      switch (xml.name()) {
        case "Image" -> name = text(xml, "Name");
        case "Pixels" -> images.add(OmeImage.read(name, xml, log));
        case "BinaryOnly" -> master = new FileLink(text(xml, "MetadataFile"), text(xml, "UUID"));
        case "ModuloAlongZ", "ModuloAlongT" -> folded |= hasSteps(xml);
        default -> {}
      }
    }
    return new OmeDocument(uuid, master, images, folded);
  }

  /** A folded axis has a range, or a label for each step. */
  private static boolean hasSteps(SafeXml xml) {
    boolean range = Decimals.parse(text(xml, "End")) > Decimals.parse(text(xml, "Start"));
    int labels = 0;
    for (int axis = xml.depth(); xml.nextWithin(axis); ) {
      labels++;
    }
    return range || labels > 1;
  }

  private static String text(SafeXml xml, String attribute) {
    return Objects.requireNonNullElse(xml.attribute(attribute), "").strip();
  }

  /** Whether this is OME-XML in a file of its own. */
  static boolean isCompanion(Path file) throws IOException {
    return file.toString().matches("(?is).*\\.ome(\\.xml)?")
        && ROOT.matcher(ImageFiles.signature(file, OPENING)).find();
  }

  /** The UUID of a file, without parsing all its XML. Empty if it has none, or is damaged. */
  static String uuidOf(Path file) throws IOException {
    String opening = InputFiles.signature(file, OPENING);
    if (ImageFiles.isTiff(file)) {
      try (TiffInput input = new TiffInput(file, ImageSeries.logOf(file))) {
        opening = new TiffDirectory(input, input.start()).opening(TAG_IMAGE_DESCRIPTION, OPENING);
      } catch (BadInputException damaged) {
        return "";
      }
    }
    Matcher found = UUID.matcher(opening);
    return found.find() ? found.group(1).strip() : "";
  }

  void warnIfFolded(ReadLog log) {
    if (folded) {
      log.warn(
          "The image has a further axis, such as tiles, angles or lifetimes, whose steps count here"
              + " as slices or frames. Save each step as a movie of its own.");
    }
  }
}
