package medusa.results.tables;

import java.util.List;
import medusa.results.Table;
import medusa.space.Walls;
import medusa.voronoi.VoronoiFrame;
import medusa.voronoi.WalledPacking;
import medusa.work.Internal;

/** The tables of cells within walls, whose columns are in {@code docs/walls.md}. */
@Internal
public final class WallTables {
  private WallTables() {}

  /** Each face between a cell and one of these walls. */
  public static Table contacts(List<VoronoiFrame> frames, Walls walls) {
    return new Table(
        "wall_contacts",
        List.of("frame", "particle", "wall", "area"),
        rows -> {
          for (VoronoiFrame frame : frames) {
            for (int cell = 0; cell < frame.balls().size(); cell++) {
              for (int wall = 0; wall < Walls.COUNT; wall++) {
                if (frame.wallArea(cell, wall) > 0 && walls.has(wall)) {
                  rows.count(frame.balls().frame()).text(frame.balls().particles().get(cell));
                  rows.text(Walls.name(wall)).measured(frame.wallArea(cell, wall)).endRow();
                }
              }
            }
          }
        });
  }

  /** The packing fraction by the distance from the wall. */
  public static Table profile(List<WalledPacking> packings) {
    return new Table(
        "wall_profile",
        List.of("frame", "from", "to", "volume", "packing_fraction", "particles", "local_fraction"),
        rows -> {
          for (WalledPacking packing : packings) {
            for (WalledPacking.Shell shell : packing.shells()) {
              rows.count(packing.balls().frame()).measured(shell.from()).measured(shell.to());
              rows.measured(shell.volume()).measured(shell.fraction());
              rows.count(shell.particles()).measured(shell.localFraction()).endRow();
            }
          }
        });
  }
}
