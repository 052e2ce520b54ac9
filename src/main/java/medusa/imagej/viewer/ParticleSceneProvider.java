package medusa.imagej.viewer;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.FramePositions;
import medusa.work.Progress;

/** Particles, or what was made of them, one frame at a time. */
final class ParticleSceneProvider implements SceneProvider {
  private final ParticleSeries series;
  private final ParticleDrawing drawing;
  private final FramePositions framePositions;
  private ParticleControls controls;

  ParticleSceneProvider(ParticleSeries series, ParticleDrawing drawing) {
    this.series = series;
    this.drawing = drawing;
    framePositions = series.framePositions();
  }

  @Override
  public SceneDisplay display(ViewerUniverse universe, ImageVolume imageOrNull) {
    Set<ScenePart> parts = EnumSet.noneOf(ScenePart.class);
    drawing.keys().forEach(key -> parts.add(key.part()));
    return new SceneDisplay(universe, parts, drawing.bounds(), imageOrNull);
  }

  @Override
  public JPanel controls(Runnable changed, JPanel saving) {
    controls =
        new ParticleControls(drawing, series.image() != null, series.flatAxis(), changed, saving);
    return controls.panel();
  }

  @Override
  public FramePositions framePositions() {
    return framePositions;
  }

  @Override
  public int steps() {
    return TimeBar.ONLY_FRAMES;
  }

  @Override
  public String paint(
      SceneDisplay display,
      Focus.State state,
      boolean aimAnew,
      Captions captions,
      BooleanSupplier open)
      throws InterruptedException {
    ParticleControls.Choice choice = controls.choice();
    int frameIndex = framePositions.nearestStep(state.time(), 1);
    int axis = choice.cut().axis();
    display.show(
        picture(frameIndex, choice.on(), choice.cut()), state.time(), choice.image(), axis);
    BoundingBox bounds = drawing.bounds();
    display.aim(Camera.inSpace(axis, series.flatAxis(), bounds), bounds.corners(), aimAnew);
    return drawing.caption(frameIndex, choice.on());
  }

  @Override
  public FigureScene figure(Focus.State state, boolean withImage) {
    ParticleControls.Choice choice = controls.choice();
    int axis = choice.cut().axis();
    return new FigureScene() {
      @Override
      public Setup setup(Progress progress) {
        return new Setup(
            Camera.inSpace(axis, series.flatAxis(), drawing.bounds()),
            drawing.keys().stream()
                .filter(key -> key.part() != ScenePart.BOX && choice.on().contains(key.part()))
                .map(key -> new TypeRows.Row(key.part().title(), key.color()))
                .toList(),
            choice.image(),
            axis,
            -1,
            "",
            drawing.caption(framePositions.nearestStep(state.time(), 1), choice.on()));
      }

      @Override
      public List<Vector3> extent() {
        return drawing.bounds().corners();
      }

      @Override
      public ScenePicture picture(double time, Progress progress) {
        return ParticleSceneProvider.this.picture(
            framePositions.nearestStep(time, 1), choice.on(), choice.cut());
      }
    };
  }

  private ScenePicture picture(int frameIndex, Set<ScenePart> on, CutAway cut) {
    double[] centers = series.centers(frameIndex);
    int axis = cut.axis();
    double plane =
        cut.plane(
            IntStream.range(0, centers.length / 3)
                .mapToDouble(particle -> centers[3 * particle + axis])
                .toArray());
    ScenePicture picture = new ScenePicture(drawing.bounds(), plane);
    drawing.draw(frameIndex, on, place -> place.along(axis) >= plane, picture);
    return picture;
  }
}
