package medusa.imagej.viewer;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.swing.JPanel;
import medusa.spacetime.solid.FramePositions;
import medusa.work.Progress;
import medusa.work.Words;

/** A movie of cells, as a tissue or as a medusa. */
final class MovieExhibit implements Exhibit {
  private final Scenes scenes;
  private final ViewOptions options;
  private boolean hasImage;
  private ViewState tissue;
  private ViewState medusa;
  private MovieControls controls;

  MovieExhibit(Scenes scenes, ViewOptions options) {
    this.scenes = scenes;
    this.options = options;
  }

  /** A slab may have no medusa. */
  @Override
  public void prepare(Focus.State first, Progress progress) {
    if (options.medusa()) {
      scenes.picture(first, scenes.firstMedusa(options), progress);
    }
  }

  @Override
  public SceneStage stage(ViewerUniverse universe, ImageVolume imageOrNull) {
    hasImage = imageOrNull != null;
    tissue = scenes.firstTissue(options, hasImage);
    medusa = scenes.firstMedusa(options);
    Set<ScenePart> parts = EnumSet.copyOf(ScenePart.OF_MOVIE);
    if (scenes.replay().lattice().isPeriodic()) {
      parts.add(ScenePart.BOX);
    }
    return new SceneStage(universe, parts, scenes.bounds(), imageOrNull);
  }

  @Override
  public JPanel controls(Runnable changed, Runnable save) {
    ViewState first = options.medusa() ? medusa : tissue;
    ViewState other = options.medusa() ? tissue : medusa;
    controls = new MovieControls(scenes, first, other, hasImage, changed, save);
    return controls.panel();
  }

  @Override
  public FramePositions clock() {
    return scenes.clock();
  }

  @Override
  public int steps() {
    return options.steps();
  }

  @Override
  public String paint(
      SceneStage stage, Focus.State state, boolean aimAnew, Captions captions, BooleanSupplier open)
      throws InterruptedException {
    ViewState view = controls.view();
    ScenePicture picture = scenes.picture(state, view, progressOf(view, captions, open));
    stage.show(picture, clock().within(state.time()), view.image(), view.cut().axis());
    Camera camera = Camera.facing(view, scenes.replay().flatAxis(), picture.bounds());
    stage.aim(
        camera, view.slabOrNull() == null ? scenes.outline() : camera.box().corners(), aimAnew);
    return state.light().caption().isEmpty() ? describe(view) : state.light().caption();
  }

  private String describe(ViewState view) {
    if (view.slabOrNull() == null) {
      return view.cut().percent() == 0
          ? ""
          : "%s%% of the cells are cut away.".formatted(Words.rounded(view.cut().percent()));
    }
    FramePositions clock = scenes.clock();
    return "Time runs upward, from frame %s to %s. The white frame marks the present."
        .formatted(Words.exact(clock.time(0, 1)), Words.exact(clock.time(clock.lastPosition(), 1)));
  }

  /** A medusa is given up as soon as another slab, or the tissue, is wanted. */
  private Progress progressOf(ViewState view, Captions captions, BooleanSupplier open) {
    return new Progress() {
      private volatile String said = "";

      @Override
      public void report(String stage, double fraction) {
        String text = "%s: %d%%. Show Tissue cancels.".formatted(stage, (int) (100 * fraction));
        if (!text.equals(said)) {
          said = text;
          captions.say(text);
        }
      }

      @Override
      public boolean isCanceled() {
        return !open.getAsBoolean()
            || !Objects.equals(view.slabOrNull(), controls.view().slabOrNull());
      }
    };
  }
}
