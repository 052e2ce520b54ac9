package medusa.imagej.viewer;

import java.awt.Color;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.space.Vector3;
import medusa.spacetime.Snapshot.Cell;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/**
 * Draws the paths of cells and their ancestors up to the present, fading with age. In a periodic
 * space, each step is placed so that it ends in the box.
 */
final class Trails {
  static final int MOST_STEPS = 500_000;

  private static final double FADING_PER_STEP = 0.93;
  private static final double FAINTEST = 0.45;

  private final Tracks tracks;
  private final TypeRows rows;
  private final Map<String, Track> byName = new HashMap<>();

  Trails(Tracks tracks, TypeRows rows) {
    this.tracks = tracks;
    this.rows = rows;
    tracks.list().forEach(track -> byName.put(track.name(), track));
  }

  void draw(List<Cell> cells, double time, ColoredMesh lines) {
    Set<String> drawn = new HashSet<>();
    for (Cell cell : cells) {
      Vector3 head = cell.center();
      String type = cell.type();
      int age = 0;
      Track track = byName.get(cell.track());
      while (track != null) {
        // If a sister has drawn the mother's path, only the step from the mother's last spot is
        // still missing.
        boolean isNew = drawn.add(track.name());
        int oldest = isNew ? 0 : track.spots().size() - 1;
        for (int at = track.spots().size() - 1; at >= oldest; at--) {
          Spot spot = track.spots().get(at);
          if (spot.frame() < time && age < MOST_STEPS / cells.size()) {
            Vector3 tail =
                new Vector3(spot.x(), spot.y(), spot.z()).near(head, tracks.lattice(spot.frame()));
            lines.line(tail, head, faded(rows.color(type), age++));
            head = tail.inBox(tracks.lattice(spot.frame()));
            type = spot.type();
          }
        }
        track = isNew ? tracks.motherOf(track).orElse(null) : null;
      }
    }
  }

  private static Color faded(Color color, int age) {
    return TypeColors.blend(Color.BLACK, color, Math.max(FAINTEST, Math.pow(FADING_PER_STEP, age)));
  }
}
