package medusa.results.export;

import gnu.trove.list.array.TIntArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import medusa.meshing.MeshDomain;
import medusa.meshing.MeshSpace;
import medusa.meshing.SolidMesh;
import medusa.results.ResultFile;
import medusa.results.tables.NodeCopies;
import medusa.space.BoundingBox;
import medusa.space.Walls;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/**
 * A mesh in Gmsh's text format 4.1, which numbers nodes from 1. Each entity that has elements is a
 * physical group of the same number.
 */
final class GmshFile {
  private static final String OPENING =
      "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Comments\nFrom Medusa\n$EndComments\n";

  private static final int SURFACE = 1;
  private static final int INTERFACES = 2;
  private static final int FIRST_WALL = 11;

  /** Gmsh pairs nodes by entities. A jagged border has no faces, so these have no elements. */
  private static final int FIRST_PAIRED = 101;

  /** Gmsh's numbers for a triangle and a tetrahedron, by dimension. */
  private static final int[] TYPES = {0, 0, 2, 4};

  /** The elements of one entity. */
  private record Group(int dimension, int tag, String name, TIntArrayList elements) {}

  private final SolidMesh mesh;
  private final List<Group> groups = new ArrayList<>();
  private final Collection<List<Integer>> copies;
  private final Writer out;
  private final Progress progress;
  private int lines;

  private GmshFile(SolidMesh mesh, MeshSpace space, Writer out, Progress progress) {
    this.mesh = mesh;
    this.out = out;
    this.progress = progress;
    copies = NodeCopies.byShift(mesh, space).values();
    group(2, mesh.triangleCount(), this::surfaceTag, GmshFile::surfaceName);
    group(3, mesh.tetrahedronCount(), i -> mesh.regions()[i], region -> "region_" + region);
  }

  static ResultFile of(String path, SolidMesh mesh, MeshSpace space) {
    return new ResultFile(
        path,
        OPENING,
        (files, target, progress) -> {
          try (Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(files.open(target), StandardCharsets.UTF_8), 1 << 16)) {
            new GmshFile(mesh, space, out, progress).write();
          } catch (IOException e) {
            throw FileErrors.cannotWrite(target, e);
          }
        });
  }

  private int surfaceTag(int triangle) {
    if (mesh.walls()[triangle] != SolidMesh.FREE) {
      return FIRST_WALL + mesh.walls()[triangle];
    }
    return mesh.outer()[triangle] == MeshDomain.VOID ? SURFACE : INTERFACES;
  }

  private static String surfaceName(int tag) {
    return switch (tag) {
      case SURFACE -> "surface";
      case INTERFACES -> "interfaces";
      default -> "wall_" + Walls.name(tag - FIRST_WALL);
    };
  }

  private void group(int dimension, int count, IntUnaryOperator tags, IntFunction<String> names) {
    Map<Integer, TIntArrayList> byTag = new TreeMap<>();
    for (int element = 0; element < count; element++) {
      byTag.computeIfAbsent(tags.applyAsInt(element), any -> new TIntArrayList()).add(element);
    }
    byTag.forEach((tag, own) -> groups.add(new Group(dimension, tag, names.apply(tag), own)));
  }

  private void write() throws IOException {
    out.write(OPENING);
    line("$PhysicalNames\n" + groups.size());
    for (Group group : groups) {
      line(group.dimension, group.tag, '"' + group.name + '"');
    }
    line("$EndPhysicalNames");
    writeEntities();
    writeNodes();
    writeElements();
    if (!copies.isEmpty()) {
      writePairs();
    }
  }

  private void writeEntities() throws IOException {
    BoundingBox box = BoundingBox.of(mesh.nodes());
    String bounds =
        DoubleStream.concat(Arrays.stream(box.low()), Arrays.stream(box.high()))
            .mapToObj(Double::toString)
            .collect(Collectors.joining(" "));
    long volumes = groups.stream().filter(group -> group.dimension == 3).count();
    line("$Entities");
    line(0, 0, groups.size() - volumes + 2 * copies.size(), volumes);
    for (int i = 0; i < 2 * copies.size(); i++) {
      line(FIRST_PAIRED + i, bounds, 0, 0);
    }
    for (Group group : groups) {
      line(group.tag, bounds, 1, group.tag, 0);
    }
    line("$EndEntities");
  }

  private void writeNodes() throws IOException {
    int count = mesh.nodeCount();
    Group owner = groups.get(groups.size() - 1);
    line("$Nodes");
    line(1, count, 1, count);
    line(owner.dimension, owner.tag, 0, count);
    for (int node = 1; node <= count; node++) {
      line(node);
    }
    double[] places = mesh.nodes();
    for (int at = 0; at < places.length; at += 3) {
      line(places[at], places[at + 1], places[at + 2]);
    }
    line("$EndNodes");
  }

  private void writeElements() throws IOException {
    int count = mesh.triangleCount() + mesh.tetrahedronCount();
    line("$Elements");
    line(groups.size(), count, 1, count);
    int number = 0;
    StringBuilder text = new StringBuilder();
    for (Group group : groups) {
      line(group.dimension, group.tag, TYPES[group.dimension], group.elements.size());
      int each = group.dimension + 1;
      int[] corners = each == 3 ? mesh.triangles() : mesh.tetrahedra();
      for (int element : group.elements.toArray()) {
        text.setLength(0);
        text.append(++number);
        for (int i = 0; i < each; i++) {
          text.append(' ').append(corners[each * element + i] + 1);
        }
        line(text);
      }
    }
    line("$EndElements");
  }

  private void writePairs() throws IOException {
    line("$Periodic\n" + copies.size());
    int tag = FIRST_PAIRED;
    for (List<Integer> link : copies) {
      line(2, tag, tag + 1);
      // With a matrix here, a Gmsh without the library ANN warns of each link.
      line(0);
      line(link.size());
      for (int node : link) {
        line(node + 1, mesh.originals()[node] + 1);
      }
      tag += 2;
    }
    line("$EndPeriodic");
  }

  private void line(Object... words) throws IOException {
    for (int i = 0; i < words.length; i++) {
      out.append(words[i].toString()).append(i < words.length - 1 ? ' ' : '\n');
    }
    if (lines++ % (1 << 16) == 0) {
      progress.checkCanceled();
    }
  }
}
