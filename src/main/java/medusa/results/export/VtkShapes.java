package medusa.results.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.results.export.VtkFile.Array;
import medusa.results.export.VtkFile.Kind;
import medusa.space.BoxOutline;
import medusa.space.CopyPlacement;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.spacetime.Snapshot;
import medusa.voronoi.Balls;
import medusa.voronoi.CellMeshes;
import medusa.voronoi.Mesh;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Progress;

/**
 * A movie's shapes as VTK's data sets. Each point carries the values of the cell that it belongs
 * to.
 */
final class VtkShapes {
  private final MeshLegend legend;

  VtkShapes(MeshLegend legend) {
    this.legend = legend;
  }

  VtkFile centers(VoronoiFrame frame) {
    int[] cells = IntStream.range(0, frame.balls().size()).toArray();
    return new VtkFile(Kind.POINTS, frame.balls().centers(), cells, 1)
        .withPointData(values(frame, cells))
        .withPointData(ballRadii(frame.balls()));
  }

  /** Only weighted balls need them. */
  private static List<Array> ballRadii(Balls balls) {
    return balls.radii() == null
        ? List.of()
        : List.of(
            Array.of(
                "ball_radius",
                1,
                Arrays.stream(balls.radii())
                    .map(own -> Math.hypot(own, balls.radius()))
                    .toArray()));
  }

  VtkFile cells(VoronoiFrame frame, boolean fine, Progress progress) {
    CellMeshes source = new CellMeshes(frame, fine);
    List<Mesh> meshes = new ArrayList<>();
    for (int cell = 0; cell < frame.balls().size(); cell++) {
      progress.checkCanceled();
      meshes.add(source.of(cell));
    }
    return joined(meshes).withPointData(values(frame, owners(meshes)));
  }

  /** A mesh for each of these types. */
  VtkFile solid(List<Mesh> meshes, List<String> types) {
    return joined(meshes).withPointData(ofTypes(types, owners(meshes)));
  }

  static VtkFile joined(List<Mesh> meshes) {
    double[] points = new double[meshes.stream().mapToInt(m -> m.vertices().length).sum()];
    int[] corners = new int[meshes.stream().mapToInt(m -> m.triangles().length).sum()];
    int coordinates = 0;
    int at = 0;
    for (Mesh mesh : meshes) {
      System.arraycopy(mesh.vertices(), 0, points, coordinates, mesh.vertices().length);
      for (int corner : mesh.triangles()) {
        corners[at++] = coordinates / 3 + corner;
      }
      coordinates += mesh.vertices().length;
    }
    return new VtkFile(Kind.TRIANGLES, points, corners, 3);
  }

  /** For each vertex, the number of its mesh. */
  static int[] owners(List<Mesh> meshes) {
    return repeated(meshes.stream().mapToInt(mesh -> mesh.vertices().length / 3).toArray());
  }

  private static int[] repeated(int[] counts) {
    int[] numbers = new int[Arrays.stream(counts).sum()];
    for (int i = 0, at = 0; i < counts.length; at += counts[i++]) {
      Arrays.fill(numbers, at, at + counts[i], i);
    }
    return numbers;
  }

  /**
   * The frame has the cells of the snapshot. A simplex that crosses a face of the box is there
   * once, and some of its corners are copies of cells.
   */
  VtkFile complex(VoronoiFrame frame, Snapshot snapshot) {
    Lattice lattice = frame.balls().lattice();
    CopyPlacement copies = CopyPlacement.of(lattice, frame.balls().centers());
    int[][] simplices = {IntStream.range(0, frame.balls().size()).toArray(), null, null, null};
    for (int d = 1; d < simplices.length; d++) {
      simplices[d] = snapshot.simplices(d);
      for (int at = 0; at < simplices[d].length && lattice.isPeriodic(); at += d + 1) {
        int[] inBox = copies.inBox(Arrays.copyOfRange(simplices[d], at, at + d + 1));
        System.arraycopy(inBox, 0, simplices[d], at, d + 1);
      }
    }
    double[] centers = copies.places();
    int[] cells = IntStream.range(0, copies.count()).map(copies::source).toArray();
    simplices[3] = oriented(simplices[3], centers);
    int[] dimensions =
        repeated(IntStream.range(0, 4).map(d -> simplices[d].length / (d + 1)).toArray());
    int[] corners = Arrays.stream(simplices).flatMapToInt(Arrays::stream).toArray();
    int[] types = spread(frame.balls().types().stream().mapToInt(legend::number), cells);
    int[] ends = new int[dimensions.length];
    int[] shared = new int[dimensions.length];
    for (int i = 0, at = 0; i < ends.length; i++) {
      shared[i] = types[corners[at]];
      ends[i] = at + dimensions[i] + 1;
      for (; at < ends[i]; at++) {
        shared[i] = types[corners[at]] == shared[i] ? shared[i] : MeshLegend.MIXED;
      }
    }
    return new VtkFile(Kind.SIMPLICES, centers, corners, ends)
        .withPointData(values(frame, cells))
        .withCellData(List.of(Array.of("dimension", dimensions), Array.of("shared_type", shared)));
  }

  /**
   * Gives each tetrahedron a positive volume, as VTK expects. The sign is computed in doubles,
   * since that is how a reader of the file finds it.
   */
  private static int[] oriented(int[] tetrahedra, double[] centers) {
    double[][] sides = new double[3][3];
    for (int at = 0; at < tetrahedra.length; at += 4) {
      for (int i = 0; i < 9; i++) {
        sides[i / 3][i % 3] =
            centers[3 * tetrahedra[at + 1 + i / 3] + i % 3] - centers[3 * tetrahedra[at] + i % 3];
      }
      double volume = 0;
      for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        volume += sides[0][i] * (sides[1][j] * sides[2][k] - sides[1][k] * sides[2][j]);
      }
      if (volume < 0) {
        int first = tetrahedra[at];
        tetrahedra[at] = tetrahedra[at + 1];
        tetrahedra[at + 1] = first;
      }
    }
    return tetrahedra;
  }

  VtkFile box(BoxOutline outline) {
    double[] points =
        outline.edges().stream().flatMap(Arrays::stream).flatMapToDouble(Arrays::stream).toArray();
    return new VtkFile(Kind.LINES, points, IntStream.range(0, points.length / 3).toArray(), 2);
  }

  /** The pieces of a path, each moved so that its steps end in the box. */
  private static Stream<Trajectory> pieces(Trajectory path, Trajectories all) {
    double[] centers = path.centers();
    int count = centers.length / 3;
    int[] frames = new int[count];
    Vector3[] shifts = new Vector3[count];
    double[][] steps = new double[count][];
    for (int i = 0; i < count; i++) {
      frames[i] = all.frameNumber(path.firstFrame() + i);
      shifts[i] =
          Vector3.of(centers, i).inBox(all.boxes().at(frames[i])).minus(Vector3.of(centers, i));
      steps[i] = all.boxes().steps(shifts[i].toArray(), frames[i]);
    }
    List<Trajectory> pieces = new ArrayList<>();
    for (int start = 0, end = 1; end < count; end++) {
      if (end + 1 == count || !Arrays.equals(steps[end], steps[end + 1])) {
        double[] moved = new double[3 * (end + 1 - start)];
        for (int i = start; i <= end; i++) {
          Vector3 shift = all.boxes().stretch(shifts[end], frames[end], frames[i]);
          System.arraycopy(
              Vector3.of(centers, i).plus(shift).toArray(), 0, moved, 3 * (i - start), 3);
        }
        pieces.add(
            new Trajectory(
                path.track(), path.type(), path.firstFrame() + start, false, moved, null));
        start = end;
      }
    }
    return pieces.stream();
  }

  /**
   * A line for each cell that lives through more than one frame, and one more for each crossing.
   */
  VtkFile tracks(Trajectories all) {
    List<Trajectory> paths =
        IntStream.range(0, all.count())
            .mapToObj(all::get)
            .filter(p -> p.centers().length > 3)
            .flatMap(p -> all.lattice().isPeriodic() ? pieces(p, all) : Stream.of(p))
            .toList();
    int[] ends = paths.stream().mapToInt(path -> path.centers().length / 3).toArray();
    int[] owners = repeated(ends);
    Arrays.parallelPrefix(ends, Integer::sum);
    double[] points = paths.stream().flatMapToDouble(p -> Arrays.stream(p.centers())).toArray();
    int[] frames =
        paths.stream()
            .flatMapToInt(
                p -> IntStream.range(0, p.centers().length / 3).map(i -> p.firstFrame() + i))
            .map(all::frameNumber)
            .toArray();
    return new VtkFile(Kind.LINES, points, IntStream.range(0, frames.length).toArray(), ends)
        .withPointData(ofTypes(paths.stream().map(Trajectory::type).toList(), owners))
        .withPointData(
            List.of(
                labels(paths.stream().map(Trajectory::track).toList(), owners),
                Array.of("frame", frames)));
  }

  private List<Array> values(VoronoiFrame frame, int[] owners) {
    List<Array> arrays = new ArrayList<>(ofTypes(frame.balls().types(), owners));
    arrays.add(labels(frame.balls().particles(), owners));
    double[] volumes = frame.shapes().volume();
    arrays.add(Array.of("volume", 1, Arrays.stream(owners).mapToDouble(i -> volumes[i]).toArray()));
    return arrays;
  }

  private List<Array> ofTypes(List<String> types, int[] owners) {
    return List.of(
        Array.of("type", spread(types.stream().mapToInt(legend::number), owners)),
        Array.ofColors("color", spread(types.stream().mapToInt(legend::rgb), owners)));
  }

  private Array labels(List<String> tracks, int[] owners) {
    return Array.of("track", spread(tracks.stream().mapToInt(legend.labels()::of), owners));
  }

  private static int[] spread(IntStream values, int[] owners) {
    int[] byOwner = values.toArray();
    return Arrays.stream(owners).map(owner -> byOwner[owner]).toArray();
  }
}
