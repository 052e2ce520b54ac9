package medusa.io.simulator;

import static medusa.io.reading.FolderListing.nameOf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.io.reading.FolderListing;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.text.SafeXml;
import medusa.work.Progress;

/**
 * The .dml file that CompuCell3D writes beside the VTK files of its lattices.
 *
 * @param types their names by their numbers
 */
record LatticeDescription(Map<String, String> types, boolean hexagonal) {
  static final String ROOT = "CompuCell3DLatticeData";
  static final LatticeDescription NONE = new LatticeDescription(Map.of(), false);

  static boolean isNamed(Path file) {
    return nameOf(file).endsWith(".dml");
  }

  /** That of the first such file in the same folder, if there is one. */
  static LatticeDescription beside(Path file, ReadLog log) throws IOException {
    List<Path> files =
        Files.isRegularFile(file)
            ? FolderListing.files(FolderListing.folderOf(file), log)
            : List.of();
    Optional<Path> found = files.stream().filter(LatticeDescription::isNamed).findFirst();
    if (found.isEmpty()) {
      return NONE;
    }
    try (InputStream in = InputFiles.open(found.get())) {
      return read(in, log.about(found.get().toString(), "line"));
    }
  }

  static LatticeDescription read(InputStream in, ReadLog log) {
    Map<String, String> types = new HashMap<>();
    boolean hexagonal = false;
    for (SafeXml xml = new SafeXml(in, 0, log, Progress.NONE); xml.next(); ) {
      if (xml.name().equals("CellType") && xml.attribute("TypeName") != null) {
        types.put(xml.attribute("TypeId"), xml.attribute("TypeName"));
      } else if (xml.name().equals("Lattice")) {
        hexagonal = "Hexagonal".equalsIgnoreCase(xml.attribute("Type"));
      }
    }
    return new LatticeDescription(types, hexagonal);
  }
}
