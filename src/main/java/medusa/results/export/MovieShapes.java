package medusa.results.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import medusa.kinetic.Trajectories;
import medusa.results.ResultFile;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot;
import medusa.voronoi.Balls;
import medusa.voronoi.CellMeshes;
import medusa.voronoi.Mesh;
import medusa.voronoi.RestrictedVoronoi;
import medusa.voronoi.VoronoiFrame;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/**
 * A movie's files of PLY and VTK. Each builds its shapes when it is saved, and then lets them go.
 */
@Internal
public final class MovieShapes {
  /** The summary lists three files for each time, all in one field, which must stay readable. */
  private static final int MOST_TIMES = 5_000;

  private static final int SAMPLED_CELLS = 64;

  // Sizes in VTK's files, where Base64 adds a third. The last is for one cell's simplices,
  // center and track, in 2D and in 3D.
  static final double VTK_VERTEX_BYTES = 43 * 4 / 3.0;
  static final double VTK_TRIANGLE_BYTES = 16 * 4 / 3.0;
  private static final double[] VTK_CELL_BYTES = {350, 950};

  /**
   * What the files will take, judged from some cells of the fullest frame.
   *
   * @param memory for one file, while it is made
   */
  @Internal
  public record Size(double plyBytes, double vtkBytes, double memory) {}

  private final ComplexReplay replay;
  private final MeshLegend legend;
  private final VtkShapes shapes;
  private final int steps;

  /** By frame. */
  private final int[] counts;

  private final long cells;

  /** VTK's files take so many steps from a frame to the next. */
  public MovieShapes(ComplexReplay replay, MeshLegend legend, int steps) {
    this.replay = replay;
    this.legend = legend;
    this.steps = steps;
    shapes = new VtkShapes(legend);
    Trajectories all = replay.trajectories();
    counts = new int[all.frameCount()];
    for (int cell = 0; cell < all.count(); cell++) {
      int first = all.get(cell).firstFrame();
      int end = first + all.get(cell).centers().length / 3;
      for (int frame = all.get(cell).borrows() ? first + 1 : first; frame < end; frame++) {
        counts[frame]++;
      }
    }
    cells = Arrays.stream(counts).asLongStream().sum();
  }

  public Size size(Progress progress) {
    int fullest =
        IntStream.range(0, counts.length)
            .reduce((a, b) -> counts[b] > counts[a] ? b : a)
            .orElseThrow();
    VoronoiFrame frame = measure(replay.frames()[fullest], progress);
    double ply =
        meshBytes(frame, MeshFiles.isFine(cells), PlyFile.VERTEX_BYTES, PlyFile.FACE_BYTES);
    double vtk =
        meshBytes(frame, MeshFiles.isFine(vtkCells()), VTK_VERTEX_BYTES, VTK_TRIANGLE_BYTES)
            + VTK_CELL_BYTES[frame.balls().dimension() - 2];
    return new Size(cells * ply, vtkCells() * vtk, counts[fullest] * Math.max(ply, vtk));
  }

  /** The mean over a sample of the cells. */
  private static double meshBytes(
      VoronoiFrame frame, boolean fine, double vertex, double triangle) {
    CellMeshes meshes = new CellMeshes(frame, fine);
    int sampled = Math.min(SAMPLED_CELLS, frame.balls().size());
    return IntStream.range(0, sampled)
        .mapToObj(i -> meshes.of((int) ((long) i * frame.balls().size() / sampled)))
        .mapToDouble(mesh -> bytes(mesh, vertex, triangle))
        .average()
        .orElse(0);
  }

  static double bytes(Mesh mesh, double vertex, double triangle) {
    return (mesh.vertices().length * vertex + mesh.triangles().length * triangle) / 3;
  }

  /** About the number of cells, summed over all times of the series. */
  private long vtkCells() {
    return cells * timeCount() / counts.length;
  }

  private VoronoiFrame measure(double time, Progress progress) {
    return measure(replay.balls(time), progress);
  }

  private static VoronoiFrame measure(Balls balls, Progress progress) {
    return new VoronoiFrame(balls, RestrictedVoronoi.measure(balls, progress));
  }

  private VtkFile complex(Snapshot snapshot, Progress progress) {
    return shapes.complex(measure(replay.balls(snapshot), progress), snapshot);
  }

  /** The Voronoi cells of each frame, as {@code sorting} saves them. Refuses too many. */
  public List<ResultFile> ply() {
    int[] frames = replay.frames();
    MeshFiles files = new MeshFiles(frames, cells, legend.labels(), replay.tracks().types());
    return Arrays.stream(frames)
        .mapToObj(frame -> files.of(frame, progress -> measure(frame, progress)))
        .toList();
  }

  private long timeCount() {
    return (counts.length - 1L) * steps + 1;
  }

  /**
   * Three time series, the tracks, and any periodic box. Refuses too many times.
   *
   * @param places tells, once the files are being saved, where one with this path goes
   */
  public List<ResultFile> vtk(Function<String, Path> places) {
    if (timeCount() > MOST_TIMES) {
      throw new BadInputException(
          "--vtk: the series would have %s, but the limit is %s. Lower --steps, split the movie, or turn the option off."
              .formatted(Words.count(timeCount(), "time"), Words.count(MOST_TIMES, "time")));
    }
    boolean fine = MeshFiles.isFine(vtkCells());
    List<ResultFile> files = new ArrayList<>();
    files.addAll(series("cells", "vtp", (t, p) -> shapes.cells(measure(t, p), fine, p), places));
    files.addAll(series("complex", "vtu", (t, p) -> complex(replay.snapshot(t), p), places));
    files.addAll(series("centers", "vtp", (t, p) -> shapes.centers(measure(t, p)), places));
    if (counts.length > 1) {
      files.add(VtkFile.of("tracks.vtp", progress -> shapes.tracks(replay.trajectories())));
    }
    if (replay.tracks().boxes().changes()) {
      files.addAll(
          series("box", "vtp", (t, p) -> shapes.box(replay.trajectories().outline(t)), places));
    } else if (replay.lattice().isPeriodic()) {
      files.add(VtkFile.of("box.vtp", progress -> shapes.box(replay.trajectories().outline())));
    }
    return files;
  }

  private List<ResultFile> series(
      String name,
      String ending,
      BiFunction<Double, Progress, VtkFile> maker,
      Function<String, Path> places) {
    int[] frames = replay.frames();
    List<ResultFile> files = new ArrayList<>();
    double[] times = new double[(int) timeCount()];
    for (int i = 0; i < times.length; i++) {
      double start = frames[i / steps];
      double time =
          i % steps == 0 ? start : start + (frames[i / steps + 1] - start) * (i % steps) / steps;
      times[i] = time;
      String path = String.format(Locale.ROOT, "vtk/%s-%04d.%s", name, i, ending);
      files.add(VtkFile.of(path, progress -> maker.apply(time, progress)));
    }
    List<String> paths = files.stream().map(ResultFile::path).toList();
    files.add(
        ResultFile.ofText(
            name + ".pvd",
            VtkFile.OPENING,
            () -> collection(times, paths.stream().map(places).toList())));
    return files;
  }

  private static String collection(double[] times, List<Path> files) {
    StringBuilder text = new StringBuilder(VtkFile.OPENING);
    text.append("<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
    for (int i = 0; i < times.length; i++) {
      Path file = files.get(i);
      text.append(
          "<DataSet timestep=\"%s\" part=\"0\" file=\"%s/%s\"/>\n"
              .formatted(
                  Words.exact(times[i]), file.getParent().getFileName(), file.getFileName()));
    }
    return text.append("</Collection>\n</VTKFile>\n").toString();
  }
}
