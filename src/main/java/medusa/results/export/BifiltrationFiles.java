package medusa.results.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Function;
import medusa.multicover.Bifiltration;
import medusa.persistence.CellComplex;
import medusa.results.ResultFile;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;
import medusa.work.files.FileErrors;

/**
 * Writes the two-parameter filtration for other programs. A mosaic cell's grades are its radius and
 * minus its order, so that both grow along the filtration.
 */
@Internal
public final class BifiltrationFiles {
  private static final String FIREP = "firep\nradius\nminus order\n";
  private static final String SCC = "scc2020\n# radius, minus order\n2\n";

  private BifiltrationFiles() {}

  /** What RIVET needs for the homology of one dimension. */
  public static ResultFile firep(
      String path, int dimension, Function<Progress, Bifiltration> made) {
    return file(path, FIREP, made, dimension + 1, dimension, dimension - 1);
  }

  /**
   * The whole chain complex, in the format of Kerber and Lesnick (2021). Its last size is that of
   * the vertices, since multipers counts the dimensions from there.
   */
  public static ResultFile scc2020(String path, int space, Function<Progress, Bifiltration> made) {
    return file(path, SCC, made, space + 1, 0, 0);
  }

  /** The blocks are listed down to the lowest dimension, and their sizes to the last counted. */
  private static ResultFile file(
      String path,
      String opening,
      Function<Progress, Bifiltration> made,
      int highest,
      int lowest,
      int lastCounted) {
    return new ResultFile(
        path,
        opening,
        (files, target, progress) -> {
          Bifiltration cells = made.apply(progress);
          try (Writer out =
              Files.newBufferedWriter(files.stage(target), StandardOpenOption.WRITE)) {
            out.write(opening);
            for (int d = highest; d >= lastCounted; d--) {
              out.write(size(cells, d) + (d > lastCounted ? " " : "\n"));
            }
            for (int d = highest; d >= lowest; d--) {
              writeBlock(cells, d, out, progress);
            }
          } catch (IOException e) {
            throw FileErrors.cannotWrite(target, e);
          }
        });
  }

  private static int size(Bifiltration cells, int dimension) {
    return dimension < 0 || dimension > cells.dimension() ? 0 : cells.size(dimension);
  }

  private static void writeBlock(Bifiltration cells, int dimension, Writer out, Progress progress)
      throws IOException {
    int[] facets = new int[CellComplex.MOST_FACETS];
    StringBuilder line = new StringBuilder();
    for (int cell = 0; cell < size(cells, dimension); cell++) {
      progress.checkCanceled();
      line.setLength(0);
      // RIVET reads no exponents.
      line.append(Words.exact(cells.radius(dimension, cell))).append(' ');
      line.append(-cells.order(dimension, cell)).append(" ;");
      int count = dimension == 0 ? 0 : cells.boundary(dimension, cell, facets, 0);
      Arrays.sort(facets, 0, count);
      for (int i = 0; i < count; i++) {
        // On a torus, a mosaic cell can have one facet twice, which cancels.
        if (i + 1 < count && facets[i] == facets[i + 1]) {
          i++;
        } else {
          line.append(' ').append(facets[i]);
        }
      }
      out.append(line).append('\n');
    }
  }
}
