package medusa.io.simulator;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.work.BadInputException;

/** Reads the arrays CellType, CellId and ClusterId of a legacy VTK file, as text or binary. */
final class VtkLattice {
  private static final int LONGEST_LINE = 4096;
  private static final List<String> WANTED = List.of("CellType", "CellId", "ClusterId");

  /** In bytes. A long takes 4 on Windows, which the file does not say. */
  private static final Map<String, Integer> WIDTHS =
      Map.of(
          "char",
          1,
          "short",
          2,
          "int",
          4,
          "vtkidtype",
          4,
          "float",
          4,
          "long",
          8,
          "vtktypeint64",
          8,
          "vtktypeuint64",
          8,
          "double",
          8);

  private final DataInputStream in;
  private final ReadLog log;
  private final Map<String, int[]> arrays = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private boolean binary;
  private int[] size;

  private VtkLattice(InputStream bytes, ReadLog log) {
    in = new DataInputStream(new BufferedInputStream(bytes, 1 << 16));
    this.log = log;
  }

  static boolean begins(String opening) {
    return opening.startsWith("# vtk DataFile");
  }

  static boolean beginsAsGrid(String opening) {
    return begins(opening) && opening.contains("STRUCTURED_POINTS");
  }

  /** The types' names are by their numbers. One without a name keeps its number. */
  static SiteGrid read(InputStream in, Map<String, String> types, ReadLog log) throws IOException {
    VtkLattice file = new VtkLattice(in, log);
    try {
      file.parse();
    } catch (EOFException e) {
      throw file.damaged();
    }
    return file.grid(types);
  }

  private void parse() throws IOException {
    until(c -> c == '\n');
    until(c -> c == '\n');
    for (String line; arrays.size() < WANTED.size() && (line = until(c -> c == '\n')) != null; ) {
      String[] words = line.strip().split("\\s+");
      if (words[0].equalsIgnoreCase("BINARY")) {
        binary = true;
      } else if (words[0].equals("DATASET") && !line.contains("STRUCTURED_POINTS")) {
        return;
      } else if (words[0].equals("DIMENSIONS") && words.length == 4 && size == null) {
        size = new int[] {whole(words[1]), whole(words[2]), whole(words[3])};
      } else if (words[0].equals("SCALARS") && words.length >= 3 && size != null) {
        until(c -> c == '\n'); // The name of its lookup table.
        readArray(words[1], words.length > 3 ? whole(words[3]) : 1, sites(), words[2]);
      } else if (line.strip().matches("\\S+\\s+\\d+\\s+\\d+\\s+[a-zA-Z]\\w+") && size != null) {
        readArray(words[0], whole(words[1]), whole(words[2]), words[3]);
      }
    }
  }

  private double sites() {
    return (double) size[0] * size[1] * size[2];
  }

  private void readArray(String name, int components, double tuples, String declared)
      throws IOException {
    String type = declared.toLowerCase(Locale.ROOT).replaceFirst("^(un)?signed_", "");
    boolean wanted = WANTED.contains(name);
    if (!WIDTHS.containsKey(type) || wanted && (components != 1 || tuples != sites())) {
      throw damaged();
    }
    int[] values = wanted ? SiteGrid.allocate(size, log) : null;
    for (long i = 0; i < components * tuples; i++) {
      double value = binary ? binaryValue(type) : Decimals.parse(word());
      if (wanted) {
        values[(int) i] = (int) value;
        if (value != (int) value || value < 0 && !type.equals("char")) {
          throw damaged();
        }
      }
    }
    // The line end after the array shows that its numbers had the width that was assumed.
    if (binary && in.read() != '\n') {
      throw damaged();
    }
    if (wanted) {
      arrays.put(name, values);
    }
  }

  private double binaryValue(String type) throws IOException {
    return switch (WIDTHS.get(type)) {
      case 1 -> in.readUnsignedByte();
      case 2 -> in.readUnsignedShort();
      case 4 -> type.equals("float") ? (double) in.readFloat() : in.readInt();
      default -> type.equals("double") ? in.readDouble() : in.readLong();
    };
  }

  private String word() throws IOException {
    String word = "";
    while (word != null && word.isEmpty()) {
      word = until(c -> c <= ' ');
    }
    if (word == null) {
      throw damaged();
    }
    return word;
  }

  /** The text before the next such byte, or null if the file ends first. */
  private String until(IntPredicate end) throws IOException {
    text.setLength(0);
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (end.test(c)) {
        return text.toString();
      }
      if (text.length() < LONGEST_LINE) {
        text.append((char) c);
      }
    }
    return null;
  }

  private int whole(String word) {
    if (!word.matches("\\d{1,9}")) {
      throw damaged();
    }
    return Integer.parseInt(word);
  }

  private BadInputException damaged() {
    return log.error(
        "this VTK file is cut off or damaged. Copy it again or, if the run was stopped, remove its"
            + " last step.");
  }

  private SiteGrid grid(Map<String, String> names) {
    int[] types = arrays.get(WANTED.get(0));
    int[] ids = arrays.get(WANTED.get(1));
    if (ids == null || types == null) {
      throw log.error(
          "this VTK file holds no lattice with the arrays CellType and CellId, as those of"
              + " CompuCell3D do, and Medusa reads no other. Save the cells' centers as a CSV"
              + " table.");
    }
    int[] clusters = arrays.getOrDefault(WANTED.get(2), ids);
    SiteGrid grid = new SiteGrid(size, null, log);
    for (int site = 0; site < ids.length; site++) {
      // The type tells the medium, since a cell from a PIFF may have the id 0.
      if (types[site] != 0) {
        int label = grid.label(ids[site]);
        if (label == 0) {
          String type = Integer.toString(types[site] < 0 ? types[site] & 0xff : types[site]);
          label =
              grid.add(
                  new SiteGrid.Owner(ids[site], clusters[site], names.getOrDefault(type, type)));
        }
        grid.labels()[site] = label;
      }
    }
    return grid;
  }
}
