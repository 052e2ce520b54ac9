package medusa.results.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Function;
import medusa.results.ResultFile;
import medusa.voronoi.Mesh;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** Meshes in one binary PLY file. */
final class PlyFile {
  static final int VERTEX_BYTES = 3 * Double.BYTES + 3 + Integer.BYTES;
  static final int FACE_BYTES = 1 + 3 * Integer.BYTES;

  private static final String ELEMENTS =
      """
      element vertex %s
      property double x
      property double y
      property double z
      property uchar red
      property uchar green
      property uchar blue
      property int label
      element face %s
      property list uchar int vertex_indices
      end_header
      """;

  /** A mesh whose vertices all have one color and one label. */
  record Part(Mesh mesh, int rgb, int label) {}

  private PlyFile() {}

  /** The parts are made when the file is saved. The comment says what they are. */
  static ResultFile of(String path, String comment, Function<Progress, List<Part>> parts) {
    String opening = "ply\nformat binary_little_endian 1.0\ncomment " + comment + " from Medusa\n";
    return new ResultFile(
        path,
        opening,
        (files, target, progress) -> {
          List<Part> made = parts.apply(progress);
          try {
            write(opening, made, files.stage(target));
          } catch (IOException e) {
            throw FileErrors.cannotWrite(target, e);
          }
        });
  }

  private static void write(String opening, List<Part> parts, Path draft) throws IOException {
    long vertices = parts.stream().mapToLong(part -> part.mesh.vertices().length / 3).sum();
    long faces = parts.stream().mapToLong(part -> part.mesh.triangles().length / 3).sum();
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.WRITE), 1 << 16)) {
      out.write((opening + ELEMENTS.formatted(vertices, faces)).getBytes(StandardCharsets.UTF_8));
      for (Part part : parts) {
        out.write(vertexBytes(part.mesh.vertices(), part.rgb, part.label));
      }
      int first = 0;
      for (Part part : parts) {
        out.write(faceBytes(part.mesh.triangles(), first));
        first += part.mesh.vertices().length / 3;
      }
    }
  }

  private static byte[] vertexBytes(double[] vertices, int color, int label) {
    ByteBuffer bytes = buffer(vertices.length / 3 * VERTEX_BYTES);
    for (int at = 0; at < vertices.length; at += 3) {
      bytes.putDouble(vertices[at]).putDouble(vertices[at + 1]).putDouble(vertices[at + 2]);
      bytes.put((byte) (color >> 16)).put((byte) (color >> 8)).put((byte) color).putInt(label);
    }
    return bytes.array();
  }

  private static byte[] faceBytes(int[] triangles, int first) {
    ByteBuffer bytes = buffer(triangles.length / 3 * FACE_BYTES);
    for (int at = 0; at < triangles.length; at += 3) {
      bytes.put((byte) 3).putInt(first + triangles[at]);
      bytes.putInt(first + triangles[at + 1]).putInt(first + triangles[at + 2]);
    }
    return bytes.array();
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
