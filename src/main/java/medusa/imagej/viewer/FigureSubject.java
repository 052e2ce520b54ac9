package medusa.imagej.viewer;

import ij.ImagePlus;
import java.util.Optional;
import java.util.function.Consumer;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.solid.FramePositions;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** What a figure or a movie is made of: a saved result, or what an open viewer shows. */
@Internal
public final class FigureSubject {
  final FigureScene scene;
  final FramePositions frames;
  final MovieTime time;

  /** Whether there is something to show between frames. */
  final boolean continuous;

  /** The time on show. */
  final double moment;

  final ImageVolume imageOrNull;

  /** How the user has turned the viewer, and whether it is also zoomed or shifted. */
  ViewerEye eyeOrNull;

  boolean reframed;

  FigureSubject(SceneProvider provider, Focus.State state, ImageVolume imageOrNull) {
    scene = provider.figure(state, imageOrNull != null);
    frames = provider.framePositions();
    time = provider.time();
    continuous = provider.steps() != TimeBar.ONLY_FRAMES;
    moment = frames.within(state.time());
    this.imageOrNull = imageOrNull;
  }

  /** The movie as the viewer would show it with these options. It needs no display. */
  public static FigureSubject of(
      ComplexReplay replay,
      ImagePlus imageOrNull,
      double[] voxelOrNull,
      Focus.State state,
      ViewOptions options,
      Consumer<String> doubts) {
    ImageVolume image = null;
    if (imageOrNull != null) {
      ImageMatch match = new ImageMatch(imageOrNull, voxelOrNull, replay);
      match.doubts().forEach(doubts);
      image = new ImageVolume(imageOrNull, match);
    }
    return new FigureSubject(
        new MovieSceneProvider(new MovieScenes(replay), options.suiting(state)), state, image);
  }

  /** Of the viewer that was last in front, if one is open. Not for the event thread. */
  public static Optional<FigureSubject> ofViewer() {
    return ViewerWindow.front().map(ViewerWindow::subject);
  }

  public boolean hasOneFrame() {
    return frames.lastPosition() == 0;
  }
}
