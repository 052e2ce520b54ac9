package medusa.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import medusa.io.reading.UnitColumns;
import medusa.work.Internal;

/** Tells from a file's content that Medusa wrote it, where no summary lists it. */
@Internal
public final class MedusaMarks {
  /** The program that a saved picture names. */
  public static final String SOFTWARE = "Medusa";

  /** A TIFF lists the lengths of its slices' labels before its notes. */
  private static final int HEAD_BYTES = 1 << 23;

  /** What each kind of file that an option can name begins with, or holds near its beginning. */
  private static final Pattern MARKS =
      Pattern.compile(
          String.join(
              "|",
              "track,frame,x,y,z,type,parent(,(spot_)?radius)?(,model_radius)?"
                  + UnitColumns.FURTHER
                  + "\n",
              "frame,x,y,z,radius,type,border,quality,segment" + UnitColumns.FURTHER + "\n",
              "<\\?xml .{1,40}<TrackMate version=\"7.0.0\">\n  <Log>Written by Medusa\\.",
              "correction,track,frame,x,y,z,type,to_track,to_frame,to_x,to_y,to_z\n",
              "(MM|II)\\*.*?Simulated by Medusa\\.",
              "(MM|II)\\*.*?Drawn by Medusa\\.",
              "RIFF.{1,400}?strn.{1,4}" + SOFTWARE,
              ".PNG.{1,200}?tEXtSoftware" + SOFTWARE),
          Pattern.DOTALL);

  private static final Pattern ROI_NAME =
      Pattern.compile("(center|outline|contact) .* t[-\\d].*\\.roi");

  /** Every summary begins so. */
  private static final Pattern SUMMARY =
      Pattern.compile("name,value\nversion,\\d+\\.\\d+\\.\\d+[^\n]*\n(input|command),");

  private MedusaMarks() {}

  /** Whether a file that an option names is Medusa's, or is empty and so has nothing to lose. */
  public static boolean isOn(Path file) {
    if (file.toFile().length() == 0) {
      return true;
    }
    String head = head(file, HEAD_BYTES);
    // ImageJ's notes are in UTF-16.
    return head.startsWith("PK")
        ? isRoiSet(file)
        : MARKS.matcher(head.replace("\0", "")).lookingAt();
  }

  private static boolean isRoiSet(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream().map(ZipEntry::getName).allMatch(ROI_NAME.asMatchPredicate());
    } catch (IOException | IllegalArgumentException damaged) {
      return false;
    }
  }

  /** Whether the folder's summary is Medusa's, be it cut off within its first rows. */
  public static boolean isOnSummaryIn(Path folder) {
    return Summary.find(folder).isMedusas() || beginsAsSummary(folder.resolve(Summary.FILE));
  }

  private static boolean beginsAsSummary(Path file) {
    Matcher start = SUMMARY.matcher(head(file, 200));
    return Files.isReadable(file) && (start.lookingAt() || start.hitEnd());
  }

  /** Whether the file begins with this text, which is not empty. */
  static boolean begins(Path file, String opening) {
    return !opening.isEmpty() && head(file, opening.length()).equals(opening);
  }

  /** As {@link #begins}, also if the file is cut off or a spreadsheet has saved it again. */
  static boolean beginsLike(Path file, String opening) {
    String wanted = letters(opening);
    String found = letters(head(file, 8 * opening.length()));
    return found.startsWith(wanted) || wanted.startsWith(found);
  }

  private static String letters(String text) {
    return text.replaceAll("[^A-Za-z0-9]", "");
  }

  /** A character for each byte. Empty if the file cannot be read. */
  private static String head(Path file, int bytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }
}
