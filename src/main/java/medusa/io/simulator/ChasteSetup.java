package medusa.io.simulator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.reading.InputFiles;
import medusa.io.text.Decimals;
import medusa.io.text.DecodedText;

/**
 * What results.parameters and results.vizsetup say of a run of Chaste.
 *
 * @param population the name of its class, or the empty string
 * @param dimension 0 if it is not stated
 * @param widths of the mesh along x, y and z, or 0 where none is stated
 */
record ChasteSetup(String population, int dimension, double[] widths) {
  private static final int LONGEST = 1 << 20;
  private static final Pattern POPULATION =
      Pattern.compile("<(\\w{1,60}BasedCellPopulation\\w{0,60})(?:-\\d)?-([123])>");

  static ChasteSetup read(Path folder) throws IOException {
    Matcher population = POPULATION.matcher(text(folder.resolve("results.parameters")));
    boolean found = population.find();
    String setup = text(folder.resolve("results.vizsetup"));
    return new ChasteSetup(
        found ? population.group(1) : "",
        found ? Integer.parseInt(population.group(2)) : 0,
        new double[] {width(setup, "MeshWidth"), width(setup, "MeshHeight"), 0});
  }

  private static String text(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = InputFiles.open(file)) {
      return DecodedText.opening(in.readNBytes(LONGEST));
    }
  }

  private static double width(String setup, String key) {
    Matcher line = Pattern.compile(key + "\\h+(\\S+)").matcher(setup);
    double width = line.find() ? Decimals.parse(line.group(1)) : 0;
    return width > 0 && Double.isFinite(width) ? width : 0;
  }
}
