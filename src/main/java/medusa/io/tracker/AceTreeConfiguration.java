package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import medusa.io.reading.ReadLog;
import medusa.io.text.SafeXml;

/**
 * The XML file by which AceTree opens an embryo.
 *
 * @param nuclei the path of the nuclei archive on the machine that wrote it, or empty
 * @param resolution null if none is stated
 */
record AceTreeConfiguration(String nuclei, AceTreeResolution resolution) {
  static final String ROOT = "embryo";

  /** The XML is at its root. */
  static AceTreeConfiguration read(SafeXml xml, String source) {
    String nuclei = null;
    AceTreeResolution resolution = null;
    while (xml.next()) {
      if (xml.name().equals("nuclei")) {
        nuclei = xml.attribute("file");
      } else if (xml.name().equals("resolution")) {
        resolution = AceTreeResolution.of(xml.attribute("xyRes"), xml.attribute("zRes"), source);
      }
    }
    return new AceTreeConfiguration(nuclei == null ? "" : nuclei, resolution);
  }

  /**
   * The archive is sought only beside the file, so that a configuration cannot make Medusa open a
   * path elsewhere.
   */
  Path archiveBeside(Path file, ReadLog log) {
    String name = nuclei.replaceFirst("(?s).*[/\\\\:]", "");
    Path archive;
    try {
      archive = file.resolveSibling(name);
    } catch (InvalidPathException e) {
      archive = null;
    }
    if (archive == null || !Files.isRegularFile(archive)) {
      throw log.error(
          "this is an AceTree configuration, and its nuclei archive %s is not beside it. Put both"
              + " in one folder, or name the archive.",
          quote(name));
    }
    return archive;
  }
}
