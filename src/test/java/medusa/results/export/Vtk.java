package medusa.results.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The arrays of a file in VTK's XML format, by name. */
public record Vtk(Map<String, double[]> arrays) {
  public static Vtk read(Path file) throws Exception {
    Map<String, double[]> arrays = new HashMap<>();
    for (Element array : elements(file, "DataArray")) {
      ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(array.getTextContent()));
      assertEquals(bytes.order(ByteOrder.LITTLE_ENDIAN).getLong(), bytes.remaining());
      int width = Integer.parseInt(array.getAttribute("type").replaceAll("\\D", "")) / 8;
      double[] values = new double[bytes.remaining() / width];
      Arrays.setAll(
          values,
          i -> width == 8 ? bytes.getDouble() : width == 4 ? bytes.getInt() : bytes.get() & 255);
      arrays.put(array.getAttribute("Name"), values);
    }
    return new Vtk(arrays);
  }

  /** The files of a collection, by time. */
  public static Map<Double, Path> series(Path file) throws Exception {
    Map<Double, Path> files = new LinkedHashMap<>();
    for (Element set : elements(file, "DataSet")) {
      files.put(
          Double.valueOf(set.getAttribute("timestep")),
          file.resolveSibling(set.getAttribute("file")));
    }
    return files;
  }

  private static List<Element> elements(Path file, String name) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  public double[] get(String name) {
    return arrays.get(name);
  }

  /** The points of each cell. */
  public List<int[]> cells() {
    double[] ends = get("offsets");
    return IntStream.range(0, ends.length)
        .mapToObj(
            i -> Arrays.stream(get("connectivity"), i == 0 ? 0 : (int) ends[i - 1], (int) ends[i]))
        .map(corners -> corners.mapToInt(corner -> (int) corner).toArray())
        .toList();
  }

  /** Signed, of the tetrahedron from the origin to a triangle. */
  public double volumeUnder(int a, int b, int c) {
    double[] p = get("Points");
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      sum += p[3 * a + i] * (p[3 * b + j] * p[3 * c + k] - p[3 * b + k] * p[3 * c + j]);
    }
    return sum / 6;
  }
}
