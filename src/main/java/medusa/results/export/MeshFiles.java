package medusa.results.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import medusa.results.ResultFile;
import medusa.tracks.TypeHues;
import medusa.voronoi.Balls;
import medusa.voronoi.CellMeshes;
import medusa.voronoi.TrackLabels;
import medusa.voronoi.VoronoiFrame;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** The cells' meshes as binary PLY, in one file for each frame. */
@Internal
public final class MeshFiles {
  private static final int MOST_CELLS = 2_000_000;
  private static final int MOST_FRAMES = 10_000;

  /** Over all frames. More cells get coarser spheres. */
  private static final int MOST_FINE_CELLS = 10_000;

  private final TrackLabels labels;
  private final TypeHues hues;
  private final boolean fine;
  private final int digits;

  /** Refuses a movie that is too large. */
  public MeshFiles(List<Balls> frames, TrackLabels labels, List<String> types) {
    this(
        frames.stream().mapToInt(Balls::frame).toArray(),
        frames.stream().mapToLong(Balls::size).sum(),
        labels,
        types);
  }

  /** The same from the frames' numbers and the cells of all of them. */
  public MeshFiles(int[] frames, long cells, TrackLabels labels, List<String> types) {
    this.labels = labels;
    hues = new TypeHues(types);
    if (cells > MOST_CELLS || frames.length > MOST_FRAMES) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "--meshes: the movie has %,d cells in %,d frames, but the limits are %,d cells in all"
                  + " and %,d frames. Split or crop it, or turn the option off.",
              cells,
              frames.length,
              MOST_CELLS,
              MOST_FRAMES));
    }
    fine = isFine(cells);
    digits = Math.max(4, String.valueOf(frames[frames.length - 1]).length());
  }

  /** Whether a movie with so many cells in all frames gets fine spheres. */
  static boolean isFine(long cells) {
    return cells <= MOST_FINE_CELLS;
  }

  public ResultFile of(VoronoiFrame frame) {
    return of(frame.balls().frame(), progress -> frame);
  }

  /** The frame of this number is measured when its file is saved. */
  public ResultFile of(int number, Function<Progress, VoronoiFrame> frame) {
    return PlyFile.of(
        String.format(Locale.ROOT, "meshes/frame-%0" + digits + "d.ply", number),
        "Restricted Voronoi cells",
        progress -> parts(frame.apply(progress), progress));
  }

  private List<PlyFile.Part> parts(VoronoiFrame frame, Progress progress) {
    Balls balls = frame.balls();
    CellMeshes meshes = new CellMeshes(frame, fine);
    List<PlyFile.Part> parts = new ArrayList<>();
    for (int cell = 0; cell < balls.size(); cell++) {
      progress.checkCanceled();
      int color = hues.rgb(balls.types().get(cell));
      parts.add(new PlyFile.Part(meshes.of(cell), color, labels.of(balls, cell)));
    }
    return parts;
  }
}
