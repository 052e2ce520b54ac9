package medusa.results.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import medusa.results.ResultFile;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** One data set in VTK's XML format. Its arrays are in Base64, so that any XML parser reads it. */
final class VtkFile {
  static final String OPENING = "<?xml version=\"1.0\"?>\n<!-- From Medusa -->\n";

  /** Divisible by 3, so that Base64 pads only the last chunk. */
  private static final int CHUNK = 3 << 14;

  /** VTK's numbers for a vertex, a line, a triangle and a tetrahedron. */
  private static final byte[] SIMPLEX_TYPES = {1, 3, 5, 10};

  /** What the points are joined to, by the name of its element in the file. */
  enum Kind {
    POINTS("Verts"),
    LINES("Lines"),
    TRIANGLES("Polys"),
    SIMPLICES("Cells");

    private final String element;

    Kind(String element) {
      this.element = element;
    }
  }

  /** The filler puts one value, of this width in bytes, into the buffer. */
  record Array(
      String name,
      String type,
      int width,
      int components,
      int size,
      ObjIntConsumer<ByteBuffer> filler) {
    static Array of(String name, int components, double[] values) {
      return new Array(
          name, "Float64", 8, components, values.length, (to, i) -> to.putDouble(values[i]));
    }

    static Array of(String name, int[] values) {
      return new Array(name, "Int32", 4, 1, values.length, (to, i) -> to.putInt(values[i]));
    }

    static Array ofColors(String name, int[] rgb) {
      return new Array(
          name,
          "UInt8",
          1,
          3,
          3 * rgb.length,
          (to, i) -> to.put((byte) (rgb[i / 3] >> 16 - 8 * (i % 3))));
    }
  }

  private final Kind kind;
  private final double[] points;
  private final int[] corners;
  private final int[] ends;
  private final List<Array> pointData = new ArrayList<>();
  private final List<Array> cellData = new ArrayList<>();

  /**
   * @param points three coordinates for each
   * @param ends for each cell, where its corners end
   */
  VtkFile(Kind kind, double[] points, int[] corners, int[] ends) {
    this.kind = kind;
    this.points = points;
    this.corners = corners;
    this.ends = ends;
  }

  /** For cells that all have so many corners. */
  VtkFile(Kind kind, double[] points, int[] corners, int each) {
    this(kind, points, corners, new int[corners.length / each]);
    Arrays.setAll(ends, cell -> each * (cell + 1));
  }

  /** ParaView colors by the first. */
  VtkFile withPointData(List<Array> arrays) {
    pointData.addAll(arrays);
    return this;
  }

  VtkFile withCellData(List<Array> arrays) {
    cellData.addAll(arrays);
    return this;
  }

  /** The data set is made when the file is saved. */
  static ResultFile of(String path, Function<Progress, VtkFile> maker) {
    return new ResultFile(
        path,
        OPENING,
        (files, target, progress) -> {
          VtkFile data = maker.apply(progress);
          try (OutputStream out = new BufferedOutputStream(files.open(target))) {
            data.write(out, progress);
          } catch (IOException e) {
            throw FileErrors.cannotWrite(target, e);
          }
        });
  }

  private void write(OutputStream out, Progress progress) throws IOException {
    String set = kind == Kind.SIMPLICES ? "UnstructuredGrid" : "PolyData";
    print(out, OPENING);
    print(
        out,
        "<VTKFile type=\"%s\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<%1$s>\n"
            .formatted(set));
    print(
        out,
        "<Piece NumberOfPoints=\"%s\" NumberOf%s=\"%s\">\n"
            .formatted(points.length / 3, kind.element, ends.length));
    String scalars = pointData.isEmpty() ? "" : " Scalars=\"" + pointData.get(0).name + "\"";
    write(out, "PointData", scalars, pointData, progress);
    write(out, "CellData", "", cellData, progress);
    write(out, "Points", "", List.of(Array.of("Points", 3, points)), progress);
    List<Array> cells =
        new ArrayList<>(List.of(Array.of("connectivity", corners), Array.of("offsets", ends)));
    if (kind == Kind.SIMPLICES) {
      cells.add(
          new Array(
              "types",
              "UInt8",
              1,
              1,
              ends.length,
              (to, i) -> to.put(SIMPLEX_TYPES[ends[i] - (i == 0 ? 0 : ends[i - 1]) - 1])));
    }
    write(out, kind.element, "", cells, progress);
    print(out, "</Piece>\n</" + set + ">\n</VTKFile>\n");
  }

  private static void write(
      OutputStream out, String element, String attributes, List<Array> arrays, Progress progress)
      throws IOException {
    if (arrays.isEmpty()) {
      return;
    }
    print(out, "<" + element + attributes + ">\n");
    for (Array array : arrays) {
      print(
          out,
          "<DataArray type=\"%s\" Name=\"%s\" NumberOfComponents=\"%s\" format=\"binary\">"
              .formatted(array.type, array.name, array.components));
      encode(array, out, progress);
      print(out, "</DataArray>\n");
    }
    print(out, "</" + element + ">\n");
  }

  /** Its length in bytes comes first. Every width divides that of the length and the chunk. */
  private static void encode(Array array, OutputStream out, Progress progress) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);
    chunk.putLong((long) array.size * array.width);
    for (int i = 0; i < array.size; i++) {
      if (!chunk.hasRemaining()) {
        progress.checkCanceled();
        out.write(Base64.getEncoder().encode(chunk.array()));
        chunk.clear();
      }
      array.filler.accept(chunk, i);
    }
    out.write(Base64.getEncoder().encode(Arrays.copyOf(chunk.array(), chunk.position())));
  }

  private static void print(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
