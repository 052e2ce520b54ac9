package medusa.imagej.viewer;

import java.util.Locale;
import medusa.spacetime.ComplexReplay;
import medusa.voronoi.Balls;
import medusa.work.BadInputException;

/** Pictures of the tissue in space. It keeps only the time that was last asked for. */
final class TissueScene {
  static final int MOST_CELLS = 50_000;

  private final ComplexReplay replay;
  private final TypeRows rows;
  private final Trails trails;
  private final int mostCells;
  private final SphereMesh sphere;
  private final CameraFraming framing;
  private TissueAtTime tissue;

  TissueScene(ComplexReplay replay, TypeRows rows, CameraFraming framing) {
    this.replay = replay;
    this.rows = rows;
    this.framing = framing;
    int most = 0;
    for (int frame : replay.frames()) {
      most = Math.max(most, replay.cells(frame).size());
    }
    if (most > MOST_CELLS) {
      throw new BadInputException(
          String.format(
              Locale.US,
              "The 3D Viewer shows up to %,d cells in a frame, and this movie has %,d. To see it,"
                  + " analyze a part of the tissue.",
              MOST_CELLS,
              most));
    }
    mostCells = most;
    trails = new Trails(replay.tracks(), rows);
    sphere = new SphereMesh(most);
  }

  int mostCells() {
    return mostCells;
  }

  ScenePicture picture(Focus.State state, ViewState view) {
    if (tissue == null || tissue.complex().time() != state.time()) {
      tissue = new TissueAtTime(replay, state.time());
    }
    TissueDrawing drawing = new TissueDrawing(tissue, view, state, rows, framing.box());
    drawing.centers(sphere);
    drawing.tracks(trails);
    drawing.complex();
    drawing.cells(replay.flatAxis() != Balls.IN_SPACE, sphere);
    drawing.light(sphere);
    drawing.selection(sphere, trails);
    if (framing.periodic()) {
      BoxLines.draw(
          replay.trajectories().outline(state.time()), drawing.picture().part(ScenePart.BOX));
    }
    return drawing.picture();
  }
}
