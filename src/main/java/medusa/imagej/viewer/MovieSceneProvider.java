package medusa.imagej.viewer;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.swing.JPanel;
import medusa.spacetime.solid.FramePositions;
import medusa.tracks.MovieTime;
import medusa.work.Progress;

/** A movie of cells, as a tissue or as a medusa. */
final class MovieSceneProvider implements SceneProvider {
  private final MovieScenes scenes;
  private final ViewOptions options;
  private boolean hasImage;
  private ViewState tissue;
  private ViewState medusa;
  private MovieControls controls;

  MovieSceneProvider(MovieScenes scenes, ViewOptions options) {
    this.scenes = scenes;
    this.options = options;
  }

  /** Computes the medusa now, since that fails for an empty slab. */
  @Override
  public void prepare(Focus.State first, Progress progress) {
    if (options.medusa()) {
      scenes.picture(first, scenes.firstMedusa(options), progress);
    }
  }

  @Override
  public SceneDisplay display(ViewerUniverse universe, ImageVolume imageOrNull) {
    hasImage = imageOrNull != null;
    tissue = scenes.firstTissue(options, hasImage);
    medusa = scenes.firstMedusa(options);
    Set<ScenePart> parts = EnumSet.copyOf(ScenePart.OF_MOVIE);
    if (scenes.replay().lattice().isPeriodic()) {
      parts.add(ScenePart.BOX);
    }
    return new SceneDisplay(universe, parts, scenes.bounds(), imageOrNull);
  }

  @Override
  public JPanel controls(Runnable changed, JPanel saving) {
    ViewState first = options.medusa() ? medusa : tissue;
    ViewState other = options.medusa() ? tissue : medusa;
    controls = new MovieControls(scenes, first, other, hasImage, changed, saving);
    return controls.panel();
  }

  @Override
  public FramePositions framePositions() {
    return scenes.framePositions();
  }

  @Override
  public MovieTime time() {
    return scenes.replay().tracks().time();
  }

  @Override
  public int steps() {
    return options.steps();
  }

  @Override
  public String paint(
      SceneDisplay display,
      Focus.State state,
      boolean aimAnew,
      Captions captions,
      BooleanSupplier open)
      throws InterruptedException {
    ViewState view = controls.view();
    ScenePicture picture = scenes.picture(state, view, progressOf(view, captions, open));
    display.show(picture, framePositions().within(state.time()), view.image(), view.cut().axis());
    Camera camera = Camera.facing(view, scenes.replay().flatAxis(), picture.bounds());
    display.aim(
        camera, view.slabOrNull() == null ? scenes.outline() : camera.box().corners(), aimAnew);
    String caption =
        state.light().caption().isEmpty() ? scenes.describe(view) : state.light().caption();
    return (picture.selection() + " " + caption).strip();
  }

  /** It has scenes of its own, since the window may go on drawing meanwhile. */
  @Override
  public FigureScene figure(Focus.State state, boolean withImage) {
    if (controls != null) {
      return new MovieFigureScene(new MovieScenes(scenes.replay()), controls.view(), state);
    }
    ViewState view =
        options.medusa() ? scenes.firstMedusa(options) : scenes.firstTissue(options, withImage);
    return new MovieFigureScene(scenes, view, state);
  }

  /**
   * Shows the progress of a medusa, and cancels it as soon as another slab, or the tissue, is
   * wanted.
   */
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
