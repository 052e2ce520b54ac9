package medusa.imagej.windows;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import medusa.analysis.TimeWords;
import medusa.pipeline.sorting.Reanalysis;
import medusa.spacetime.ComplexReplay;
import medusa.tracking.correction.CorrectedTracks;
import medusa.tracking.correction.Correction;
import medusa.tracking.correction.TrackSpot;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Ties a result's selected cell and its corrections to its other windows. For the event thread. */
final class CellChecking implements CorrectionSession.Host {
  private final ShownResult result;
  private final ComplexReplay replay;
  private final ImageSlices slices;
  private final Reanalysis source;
  private final CellSelection selection;
  private final BiConsumer<List<Correction>, Progress> analyzer;
  private final Runnable changed;
  private final AtomicBoolean loading = new AtomicBoolean();
  private ImagePointer pointer;
  private CorrectionSession session;
  private boolean closed;

  /** The slices are null without an image. The analyzer replaces all windows, or else throws. */
  CellChecking(
      ShownResult result,
      ImageSlices slices,
      Reanalysis source,
      CellSelection selection,
      BiConsumer<List<Correction>, Progress> analyzer,
      Runnable changed) {
    this.result = result;
    this.slices = slices;
    this.source = source;
    this.selection = selection;
    this.analyzer = analyzer;
    this.changed = changed;
    replay = result.analysis().replay();
  }

  void link(ImagePlus image) {
    if (image.getCanvas() != null) {
      pointer = new ImagePointer(image, slices, replay, selection, this::click);
    }
  }

  void unlinkImage() {
    pointer().ifPresent(ImagePointer::close);
    pointer = null;
  }

  private void click(ImagePointer.Target target) {
    if (session == null || !session.click(target)) {
      selection.select(target.spot().map(TrackSpot::track).orElse(null));
    }
  }

  /** Opens the window, after reading the tracks if the results were reopened. */
  void open(Rectangle bounds) {
    String greeting = "Next goes to the most doubtful place. The keys work in the image too.";
    if (session != null) {
      session.open(bounds, greeting);
    } else if (!loading.getAndSet(true)) {
      BackgroundTask.start(
          progress -> {
            try {
              CorrectedTracks tracks = source.tracks(progress);
              EventThread.run(
                  () -> {
                    if (!closed) {
                      begin(tracks, tracks.corrections(), new DoubtWalk());
                      session.open(bounds, greeting);
                    }
                  });
            } finally {
              loading.set(false);
            }
          });
    }
  }

  private void begin(CorrectedTracks tracks, List<Correction> safe, DoubtWalk walk) {
    CorrectionStore store = new CorrectionStore(source, tracks, result.folder() != null, safe);
    session = new CorrectionSession(this, tracks, store, selection, replay.frames(), walk);
  }

  /** Returns what carries the corrections on in the windows of their analysis. */
  Consumer<CellChecking> handOver() {
    CorrectionSession earlier = session;
    Optional<Rectangle> bounds = earlier.bounds();
    Spot selected = selection.anchor();
    return next -> {
      CorrectedTracks tracks = earlier.tracks();
      next.begin(
          tracks,
          result.folder() == null ? earlier.store().safe() : tracks.corrections(),
          earlier.walk());
      next.selection.replace(tracks.tracks(), selected, false);
      bounds.ifPresent(
          place -> next.session.open(place, "All windows now show the corrected tracks."));
    };
  }

  void toFront() {
    session.bounds().ifPresent(bounds -> session.open(bounds, ""));
  }

  /** Says whether the windows lag behind the corrections, or else nothing. */
  String notice() {
    List<Correction> corrections =
        session == null ? source.corrections() : session.tracks().corrections();
    return source.isOf(corrections) ? "" : "The latest corrections are not analyzed yet. ";
  }

  boolean isUnsaved() {
    return session != null && session.store().isUnsaved();
  }

  boolean mayClose() {
    return session == null || session.store().mayClose();
  }

  @Override
  public Optional<ImagePointer> pointer() {
    return Optional.ofNullable(pointer);
  }

  @Override
  public String clock(double frame) {
    return TimeWords.clock(
        replay.tracks().time(), frame, slices == null ? -1 : slices.timePointToName(frame));
  }

  @Override
  public void analyzeAgain(List<Correction> corrections, Runnable otherwise) {
    BackgroundTask.start(
        progress -> {
          try {
            analyzer.accept(corrections, progress);
          } finally {
            EventQueue.invokeLater(otherwise);
          }
        });
  }

  @Override
  public void openInTrackMate(Tracks tracks) {
    ImageSlices ofOpenImage = pointer == null ? null : slices;
    BackgroundTask.start(progress -> TrackMateLink.open(tracks, result.image(), ofOpenImage));
  }

  @Override
  public void changed() {
    changed.run();
  }

  void close() {
    closed = true;
    unlinkImage();
    Optional.ofNullable(session).ifPresent(CorrectionSession::close);
    selection.close();
  }
}
