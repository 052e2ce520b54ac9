package medusa.results.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import medusa.io.text.Decimals;
import medusa.persistence.Bar;
import medusa.persistence.Ends;
import medusa.results.ResultFile;
import medusa.results.SafeNames;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** Barcodes in GUDHI's persistence format, which has no place for ends but in comments. */
@Internal
public final class BarFiles {
  private static final String OPENING = "# Bars from Medusa: dimension, birth, death\n";

  /** As in barcode.csv. */
  private static final int DECIMALS = 8;

  private BarFiles() {}

  /** A file for each type, named after it. */
  public static List<ResultFile> of(Map<String, ? extends Iterable<Bar>> barcodes) {
    List<String> types = List.copyOf(barcodes.keySet());
    List<String> names = SafeNames.of(types);
    List<ResultFile> files = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      files.add(of("bars/" + names.get(i) + ".pers", types.get(i), barcodes.get(types.get(i))));
    }
    return files;
  }

  private static ResultFile of(String path, String type, Iterable<Bar> bars) {
    return new ResultFile(
        path,
        OPENING,
        (files, target, progress) -> {
          try (Writer out =
              Files.newBufferedWriter(files.stage(target), StandardOpenOption.WRITE)) {
            out.write(OPENING + "# type " + type.replaceAll("\\R|\\p{Cc}", " ") + "\n");
            for (Ends ends : Ends.values()) {
              write(ends, bars, out, progress);
            }
          } catch (IOException e) {
            throw FileErrors.cannotWrite(target, e);
          }
        });
  }

  private static void write(Ends ends, Iterable<Bar> bars, Writer out, Progress progress)
      throws IOException {
    progress.checkCanceled();
    out.write("# ends " + ends.label() + "\n");
    StringBuilder line = new StringBuilder();
    for (Bar bar : bars) {
      if (bar.ends() == ends) {
        line.setLength(0);
        Decimals.appendRounded(line.append(bar.dimension()).append(' '), bar.birth(), DECIMALS);
        Decimals.appendRounded(line.append(' '), bar.death(), DECIMALS);
        out.append(line.append('\n'));
      }
    }
  }
}
