package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.io.text.SafeXml;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * The size of a pixel and the distance between slices, in µm.
 *
 * @param source the file that states them
 */
record AceTreeResolution(double pixel, double slice, String source) {
  private static final Pattern ANY = Pattern.compile(".*");
  private static final Pattern PARAMETERS = Pattern.compile("(?i).*param.*");

  /** As "xy_res 0.09" in the first StarryNite, and as "xyres=.254;" in the one for MATLAB. */
  private static final Pattern SETTING =
      Pattern.compile("(?i)\\s*+(xy|z)_?res[\\s=:]++([\\d.]++(?:e-?\\d++)?)\\s*+(?:[;%#].*)?");

  /** Null unless both lengths are usable. */
  static AceTreeResolution of(String pixel, String slice, String source) {
    double xy = pixel == null ? Double.NaN : Decimals.parse(pixel.strip());
    double z = slice == null ? Double.NaN : Decimals.parse(slice.strip());
    return xy > 0 && z > 0 && Double.isFinite(xy + z) ? new AceTreeResolution(xy, z, source) : null;
  }

  /** From the configuration beside the archive, else from the parameters within; or null. */
  static AceTreeResolution find(ProjectFiles files, ReadLog log) throws IOException {
    AceTreeResolution found = files.isArchive() ? beside(files.place(), log) : null;
    for (String name : files.find(ANY)) {
      if (found == null && PARAMETERS.matcher(name).matches()) {
        try (InputStream in = InputFiles.peek(() -> files.open(name))) {
          found = inParameters(new WordLines(in, 0, files.logOf(name), Progress.NONE), name);
          if (found != null) {
            files.noteAsRead(name);
          }
        } catch (BadInputException e) {
          log.warn("No resolution was taken from %s", e.getMessage());
        }
      }
    }
    return found;
  }

  private static AceTreeResolution beside(Path archive, ReadLog log) throws IOException {
    String name = archive.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".xml";
    Path file = archive.resolveSibling(name);
    if (!Files.isRegularFile(file) || file.equals(archive)) {
      return null;
    }
    try (InputStream in = InputFiles.peek(() -> InputFiles.open(file))) {
      SafeXml xml = new SafeXml(in, 0, new ReadLog(file.toString(), "line"), Progress.NONE);
      boolean configuration = xml.next() && xml.name().equals(AceTreeConfiguration.ROOT);
      AceTreeResolution stated =
          configuration ? AceTreeConfiguration.read(xml, name).resolution() : null;
      if (stated != null) {
        InputFiles.note(file);
      }
      return stated;
    } catch (BadInputException e) {
      log.warn("No resolution was taken from %s", e.getMessage());
      return null;
    }
  }

  private static AceTreeResolution inParameters(WordLines lines, String source) {
    String pixel = null;
    String slice = null;
    while (lines.next()) {
      Matcher setting = SETTING.matcher(lines.text());
      if (setting.matches()) {
        boolean depth = setting.group(1).equalsIgnoreCase("z");
        pixel = depth ? pixel : setting.group(2);
        slice = depth ? setting.group(2) : slice;
      }
    }
    return of(pixel, slice, ProjectFiles.lastPart(source));
  }

  CoordinateScale scale(ReadLog log) {
    return CoordinateScale.stated(new double[] {pixel, pixel, slice}, quote(source), log);
  }
}
