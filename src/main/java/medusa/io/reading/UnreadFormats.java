package medusa.io.reading;

import static java.util.Map.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import medusa.work.Internal;

/** Names the formats that Medusa does not read, each with a way to one that it does. */
@Internal
public final class UnreadFormats {
  private static final String SAVE =
      "Save the spots as a CSV table, or the labels as a TIFF from ImageJ.";
  private static final String UNPACK = "Unpack it and name what it holds.";
  private static final String FROM_PANDAS =
      "Save the spots as a CSV table, as with to_csv in pandas.";
  private static final String FROM_R = "Save the spots as a CSV table, as with write.csv in R.";
  private static final String FROM_OVITO = "Save it as a LAMMPS text dump or as XYZ, as OVITO can.";
  private static final String NO_DATA = "Name the file that holds the spots.";

  private record Format(String name, String remedy) {
    String sentence() {
      return "this is %s, which Medusa does not read. %s".formatted(name, remedy);
    }
  }

  /** A user block of 512 bytes, or a power of two times that, may come first. */
  private static final Pattern HDF5 =
      Pattern.compile("(?s)(.{512}|.{1024}|.{2048})?\\x89HDF\r\n|\\x89HDF");

  /** By a pattern that their first bytes match. */
  private static final List<Map.Entry<Pattern, Format>> BY_START =
      List.of(
          start("MATLAB [57]", "a MATLAB file", "Save the spots as a CSV table, with writetable."),
          start("\\x93NUMPY", "a NumPy array", SAVE),
          start("7z\\xbc\\xaf", "a 7z archive", UNPACK),
          start("Rar!\\x1a\\x07", "a RAR archive", UNPACK),
          start(".{257}ustar", "a tar archive", UNPACK),
          start("\\xfd7zXZ", "compressed with xz", UNPACK),
          start("BZh[1-9]1AY&SY", "compressed with bzip2", UNPACK),
          start("\\x28\\xb5\\x2f\\xfd", "compressed with Zstandard", UNPACK),
          start("\\x04\\x22\\x4d\\x18", "compressed with LZ4", UNPACK),
          start(
              "SQLite format 3\\x00",
              "an SQLite database",
              "Export the tracks as a CSV table from the program that wrote it."),
          start("PAR1\\x15", "a Parquet table", FROM_PANDAS),
          start("ARROW1\\x00|FEA1\\x00", "an Arrow or Feather table", FROM_PANDAS),
          start("\\x80([\\x04\\x05]\\x95|[\\x02\\x03][c(\\]}])", "a Python pickle", FROM_PANDAS),
          start("RD[XAB][23]\n|[XB]\n\\x00\\x00\\x00[\\x02\\x03]", "an R data file", FROM_R),
          start(
              "\\xdf\\x65\\xdf\\x65\\xdf\\x65\\xdf\\x65",
              "a GSD trajectory of HOOMD-blue",
              FROM_OVITO),
          start("(T\\x00{3,7}|\\x00{3,7}T)CORD", "a DCD trajectory", FROM_OVITO),
          start("\\x00\\x00\\x07[\\xc9\\xcb]", "a GROMACS trajectory", FROM_OVITO),
          start("CDF[\\x01\\x02\\x05]", "a NetCDF file", FROM_OVITO),
          start("\\x0e\\x03\\x13\\x01", "an HDF4 file", SAVE),
          start("FCS[23]\\.\\d {4}", "a flow cytometry file", SAVE),
          start("\\$FL[23]@", "an SPSS file", "Save the spots as a CSV table."),
          start("<stata_dta>", "a Stata file", "Save the spots as a CSV table."),
          start(
              "Iout\\x00",
              "an ImageJ ROI",
              "Open it in ImageJ, measure its centroid, and save the Results table."),
          start("%PDF-\\d", "a PDF document", NO_DATA),
          start("\\{\\\\rtf1", "an RTF document", "Save it as plain text."),
          start("\\x7fELF", "a program", NO_DATA),
          start(
              "version https://git-lfs",
              "a pointer of Git LFS and not the file itself",
              "Fetch the file with git lfs pull."),
          start(
              "(?i)(\\xef\\xbb\\xbf)?\\s*+<(!doctype html|html)[\\s>]",
              "a web page",
              "If it came from a download, fetch the raw file. " + NO_DATA));

  private static final Pattern JSON =
      Pattern.compile("\\s*+(\\[\\s*+)*+\\{\\s*+\"[^\"\n]*+\"\\s*+:");

  /** By a pattern that the name of one of a zip archive's files matches. */
  private static final List<Map.Entry<Pattern, Format>> BY_ENTRY =
      List.of(
          start("word/document\\.xml", "a Word document", "Save its table as CSV."),
          start("ppt/presentation\\.xml", "a PowerPoint presentation", NO_DATA),
          start("xl/workbook\\.bin", "a binary Excel workbook (.xlsb)", "Save it as .xlsx."),
          start("Index/Document\\.iwa", "a Numbers or Pages document", "Export the table as CSV."),
          start("META-INF/MANIFEST\\.MF", "a Java program", NO_DATA),
          start(".*/data\\.pkl", "a PyTorch file", SAVE),
          start("[^/]*\\.npy", "a NumPy archive (.npz)", SAVE),
          start(
              ".*\\.roi",
              "a set of ImageJ ROIs",
              "Open it in the ROI Manager, measure the centroids, and save the Results table."));

  private UnreadFormats() {}

  private static Map.Entry<Pattern, Format> start(String pattern, String name, String remedy) {
    return entry(Pattern.compile(pattern, Pattern.DOTALL), new Format(name, remedy));
  }

  /**
   * Refuses a file of a format that is known and not read.
   *
   * @param signature the first 4,096 bytes, one in each character
   */
  public static void refuse(Path file, String signature, ReadLog log) {
    Optional<String> sentence = describe(file, signature);
    if (sentence.isPresent()) {
      throw log.error("%s", sentence.get());
    }
  }

  /** What {@link #refuse} would say, from "this is" on. */
  public static Optional<String> describe(Path file, String signature) {
    return BY_START.stream()
        .filter(format -> format.getKey().matcher(signature).lookingAt())
        .map(Map.Entry::getValue)
        .findFirst()
        .or(
            () ->
                HDF5.matcher(signature).lookingAt()
                    ? Optional.of(ofHdf5(file, signature))
                    : Optional.empty())
        .map(Format::sentence);
  }

  /** Refuses a text that begins as JSON does. Ask once no reader of JSON has taken it. */
  public static void refuseJson(String opening, ReadLog log) {
    if (JSON.matcher(opening).lookingAt()) {
      throw log.error("%s", ofJson(opening).sentence());
    }
  }

  /** Refuses a zip archive of these files, if they make it a format that is known and not read. */
  public static void refuseArchive(List<String> names, ReadLog log) {
    for (Map.Entry<Pattern, Format> format : BY_ENTRY) {
      boolean throughout = format.getKey().pattern().matches(".*(npy|roi)");
      long matching = names.stream().filter(format.getKey().asMatchPredicate()).count();
      if (matching > 0 && (!throughout || matching == names.size())) {
        throw log.error("%s", format.getValue().sentence());
      }
    }
  }

  /** The names of a file's first groups stand near its start, each ended by a zero byte. */
  private static Format ofHdf5(Path file, String start) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".ims") || start.contains("ImarisDataSet")) {
      return new Format(
          "an HDF5 file of Imaris",
          "For its tracks, export the statistic Position from Imaris as CSV.");
    } else if (name.endsWith(".ilp") || start.contains("ilastikVersion")) {
      return new Format(
          "an HDF5 file, a project of ilastik", "Export its tracking result as a CSV table.");
    } else if (start.contains("obj_type_")
        || start.contains("objects\0") && start.contains("tracks\0")) {
      return new Format(
          "an HDF5 file of btrack", "Save its tracks with btrack.io.export_CSV, and name that.");
    } else if (start.contains("exported_data\0")) {
      return new Format(
          "an HDF5 file that ilastik exported", "Export a CSV table or a multipage TIFF instead.");
    } else if (name.endsWith(".h5ad")) {
      return new Format("an HDF5 file of AnnData", FROM_PANDAS);
    } else if (start.contains("pandas_type") || start.contains("PYTABLES")) {
      return new Format("an HDF5 file of pandas or trackpy", FROM_PANDAS);
    }
    return new Format("an HDF5 file", SAVE);
  }

  private static Format ofJson(String start) {
    return start.matches("(?s).*\"type\"\\s*:\\s*\"Feature(Collection)?\".*")
        ? new Format(
            "a GeoJSON file", "If it is from QuPath, use Measure > Export measurements there.")
        : new Format("a JSON file of an unknown layout", "Save the spots as a CSV table.");
  }
}
