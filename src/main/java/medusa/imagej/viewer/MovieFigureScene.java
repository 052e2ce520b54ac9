package medusa.imagej.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import medusa.analysis.grains.GrainColors;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot;
import medusa.spacetime.solid.Slab;
import medusa.work.Progress;

/** A tissue or a medusa in a figure. The selected cell is for checking, and is not marked. */
record MovieFigureScene(MovieScenes scenes, ViewState view, Focus.State state)
    implements FigureScene {
  @Override
  public Setup setup(Progress progress) {
    BoundingBox bounds = picture(state.time(), progress).bounds();
    Slab slab = view.slabOrNull();
    return new Setup(
        Camera.facing(view, scenes.replay().flatAxis(), bounds),
        legend(),
        view.image(),
        view.cut().axis(),
        slab == null ? -1 : slab.axis(),
        scenes.replay().tracks().unit(),
        scenes.describe(view));
  }

  private List<TypeRows.Row> legend() {
    TypeRows rows = scenes.rows();
    List<TypeRows.Row> all = rows.list();
    List<TypeRows.Row> legend = new ArrayList<>();
    GrainColors colors = view.slabOrNull() == null ? state.colorsOrNull() : null;
    if (colors != null) {
      colors
          .ticks(5)
          .forEach(tick -> legend.add(0, new TypeRows.Row(tick.text(), new Color(tick.rgb()))));
      legend.add(0, new TypeRows.Row(colors.label(), null));
    }
    boolean byType = colors == null && !scenes.replay().tracks().types().isEmpty();
    for (int row = 0; row < all.size() && byType; row++) {
      int own = row;
      if (Stream.of(Layer.values())
          .filter(layer -> own < rows.between() ? layer != Layer.IMAGE : layer == Layer.COMPLEX)
          .anyMatch(layer -> view.shows(own, layer))) {
        legend.add(all.get(row));
      }
    }
    if (!state.light().members().isEmpty()) {
      legend.add(new TypeRows.Row("cells of the feature", TypeColors.MEMBER));
    }
    if (!state.light().inner().isEmpty()) {
      legend.add(new TypeRows.Row("enclosed cells", TypeColors.INNER));
    }
    return legend;
  }

  @Override
  public ScenePicture picture(double time, Progress progress) {
    return scenes.picture(
        new Focus.State(time, state.light(), "", state.colorsOrNull()), view, progress);
  }

  /** In each frame, the cells that reach farthest in 26 directions. A medusa does not move. */
  @Override
  public List<Vector3> extent() {
    List<Vector3> points = new ArrayList<>();
    ComplexReplay replay = scenes.replay();
    for (int frame : view.slabOrNull() == null ? replay.frames() : new int[0]) {
      List<Vector3> centers = replay.cells(frame).stream().map(Snapshot.Cell::center).toList();
      double radius =
          centers.isEmpty() ? 0 : Math.min(replay.usualBall(frame), scenes.bounds().longest());
      for (int i = 0; i < 27; i++) {
        Vector3 out = new Vector3(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1).unit();
        centers.stream()
            .max(Comparator.comparingDouble(out::dot))
            .ifPresent(center -> points.add(center.plus(out.times(radius))));
      }
    }
    return points;
  }
}
