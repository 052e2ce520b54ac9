package medusa.io.simulator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import medusa.io.reading.FolderListing;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.io.text.SafeXml;
import medusa.work.Progress;

/**
 * What the XML file of one of PhysiCell's snapshots says of its cells.
 *
 * @param matrix the file that has a column for each cell
 * @param rows by a variable's name, its row. The parts of a vector end in _0, _1 and so on.
 * @param types their names by their numbers, which older versions do not write
 */
record PhysiCellSnapshot(
    Path file,
    double time,
    String timeUnit,
    String lengthUnit,
    Path matrix,
    Map<String, Integer> rows,
    Map<String, String> types) {
  static final String ROOT = "MultiCellDS";

  /** Longer vectors hold a rate for each type or substrate. Only their start can be named. */
  private static final int LONGEST_VECTOR = 100;

  /** BioFVM's own matrix has no labels. It is the only one in the first versions. */
  private static final Map<String, Integer> UNLABELED =
      Map.of("ID", 0, "position_0", 1, "position_1", 2, "position_2", 3, "total_volume", 4);

  static PhysiCellSnapshot read(Path file, InputStream in, ReadLog log) throws IOException {
    SafeXml xml = new SafeXml(in, 0, log, Progress.NONE);
    double time = Double.NaN;
    String timeUnit = "";
    String lengthUnit = "micron";
    String matrix = null;
    Map<String, Integer> rows = new LinkedHashMap<>();
    Map<String, String> types = new HashMap<>();
    while (xml.next()) {
      if (xml.name().equals("current_time")) {
        timeUnit = Objects.toString(xml.attribute("units"), "min");
        time = Decimals.parse(xml.text().strip());
      } else if (xml.name().equals("mesh")) {
        lengthUnit = Objects.toString(xml.attribute("units"), lengthUnit);
      } else if (xml.name().equals("simplified_data") && rows.isEmpty()) {
        for (int data = xml.depth(); xml.nextWithin(data); ) {
          switch (xml.name()) {
            case "label" -> addLabel(xml, rows);
            case "type" ->
                types.put(
                    Objects.toString(xml.attribute("type"), xml.attribute("ID")),
                    xml.text().strip());
            case "filename" -> matrix = xml.text().strip();
            default -> {}
          }
        }
      }
    }
    if (matrix == null || !Double.isFinite(time)) {
      throw log.error(
          "this MultiCellDS file names no %s, so it is no snapshot of PhysiCell's cells."
              + " Enable full_data in the settings, and run again.",
          matrix == null ? "matrix of cells" : "time");
    }
    // Some versions put the output folder before the name.
    Path beside = FolderListing.named(file, matrix.replaceFirst("(?s).*[/\\\\]", ""), log);
    return new PhysiCellSnapshot(
        file, time, timeUnit, lengthUnit, beside, rows.isEmpty() ? UNLABELED : rows, types);
  }

  private static void addLabel(SafeXml xml, Map<String, Integer> rows) {
    String index = String.valueOf(xml.attribute("index")).strip();
    String size = String.valueOf(xml.attribute("size")).strip();
    if (!index.matches("\\d{1,6}") || !size.matches("\\d{1,6}")) {
      throw xml.error("a label lacks its index or its size. Copy the file again.");
    }
    String name = xml.text().strip();
    int parts = Math.min(LONGEST_VECTOR, Integer.parseInt(size));
    for (int part = 0; part < parts; part++) {
      rows.putIfAbsent(parts == 1 ? name : name + "_" + part, Integer.parseInt(index) + part);
    }
  }

  /** The names of the types by their numbers, from this file or from the settings beside it. */
  Map<String, String> typeNames(ReadLog log) throws IOException {
    for (String name : List.of("PhysiCell_settings.xml", "config.xml")) {
      Path settings = file.resolveSibling(name);
      if (types.isEmpty() && Files.isRegularFile(settings)) {
        Map<String, String> defined = new HashMap<>();
        try (InputStream in = InputFiles.open(settings)) {
          SafeXml xml = new SafeXml(in, 0, log.about(settings.toString(), "line"), Progress.NONE);
          while (xml.next()) {
            if (xml.name().equals("cell_definition") && xml.attribute("name") != null) {
              defined.put(xml.attribute("ID"), xml.attribute("name"));
            }
          }
        }
        return defined;
      }
    }
    return types;
  }
}
