package medusa.imagej.windows;

import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import medusa.imagej.manual.Manual;
import medusa.imagej.windows.ImagePointer.Target;
import medusa.pipeline.OptionMentions;
import medusa.tracking.correction.CorrectedTracks;
import medusa.tracking.correction.Correction;
import medusa.tracking.correction.Correction.Kind;
import medusa.tracking.correction.Correction.Place;
import medusa.tracking.correction.Doubt;
import medusa.tracking.correction.LinkGestures;
import medusa.tracking.correction.TrackSpot;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;

/**
 * Turns what the user does in the window Check and Correct into corrections. For the event thread.
 */
final class CorrectionSession implements CorrectionWindow.Listener {
  /** What the session needs of the result's other windows. */
  interface Host {
    Optional<ImagePointer> pointer();

    /** As in "Frame 3 (image t:4)". */
    String clock(double frame);

    /** Runs the last step on the event thread if the analysis fails or is canceled. */
    void analyzeAgain(List<Correction> corrections, Runnable otherwise);

    void openInTrackMate(Tracks tracks);

    /** The corrections have changed, or the window has opened or closed. */
    void changed();
  }

  private final Host host;
  private final CorrectedTracks tracks;
  private final CorrectionStore store;
  private final CellSelection selection;
  private final int[] frames;
  private final DoubtWalk walk;

  /** Null while it is closed. */
  private CorrectionWindow window;

  /** The tool that waits for a click, or null. */
  private CorrectionTool armed;

  private boolean analyzing;

  CorrectionSession(
      Host host,
      CorrectedTracks tracks,
      CorrectionStore store,
      CellSelection selection,
      int[] frames,
      DoubtWalk walk) {
    this.host = host;
    this.tracks = tracks;
    this.store = store;
    this.selection = selection;
    this.frames = frames;
    this.walk = walk;
    selection.listen(
        () -> Optional.ofNullable(window).ifPresent(open -> open.showCell(selection.words())));
    selection.onPick(
        spot ->
            armed != null
                && armed.takesCell()
                && click(new Target(spot.frame(), null, Optional.of(spot))));
  }

  CorrectedTracks tracks() {
    return tracks;
  }

  CorrectionStore store() {
    return store;
  }

  DoubtWalk walk() {
    return walk;
  }

  /** Empty while the window is closed. */
  Optional<Rectangle> bounds() {
    return Optional.ofNullable(window).map(CorrectionWindow::bounds);
  }

  void open(Rectangle bounds, String greeting) {
    if (window != null) {
      window.toFront();
      return;
    }
    window = new CorrectionWindow(this, bounds);
    refresh(selection.anchor());
    window.say(
        String.join(" ", tracks.warnings().isEmpty() ? List.of(greeting) : tracks.warnings()));
  }

  private void refresh(Spot selectedOrNull) {
    walk.update(tracks, frames);
    window.showDoubts(
        walk.list().stream()
            .map(
                doubt ->
                    "%s, track %s: %s"
                        .formatted(
                            host.clock(doubt.spot().frame()), doubt.track(), doubt.kind().word()))
            .toList(),
        walk.index());
    window.showCorrections(tracks.corrections().stream().map(Correction::words).toList());
    window.showTypes(tracks.tracks().types());
    window.enable(CorrectionTool.UNDO, tracks.canUndo());
    window.enable(CorrectionTool.REDO, tracks.canRedo());
    selection.replace(tracks.tracks(), selectedOrNull, true);
    host.changed();
  }

  @Override
  public void use(CorrectionTool tool, boolean byKey) {
    armed = null;
    attempt(
        () -> {
          if (tool.takesPlace() || tool.takesCell()) {
            arm(tool, byKey);
          } else {
            act(tool);
          }
        });
  }

  private void attempt(Runnable work) {
    try {
      if (analyzing) {
        throw new BadInputException("Wait for the analysis, or cancel it with Escape.");
      }
      work.run();
    } catch (BadInputException refusal) {
      window.say(OptionMentions.quoted(refusal.getMessage()));
    }
  }

  private void arm(CorrectionTool tool, boolean byKey) {
    if (tool != CorrectionTool.ADD) {
      selectedTrack();
    }
    if (tool.takesPlace() && host.pointer().filter(ImagePointer::showsDepth).isEmpty()) {
      throw new BadInputException(
          "To place a center, the results need their image, with all its slices.");
    }
    Optional<Target> pointed = host.pointer().flatMap(ImagePointer::target);
    if (byKey && pointed.isPresent()) {
      complete(tool, pointed.get());
    } else {
      armed = tool;
      window.say(tool.tip() + " Escape cancels.");
    }
  }

  /** Whether a tool was waiting for the click. It goes on waiting if the click is refused. */
  boolean click(Target target) {
    CorrectionTool tool = armed;
    if (tool != null) {
      attempt(() -> complete(tool, target));
    }
    return tool != null;
  }

  private void complete(CorrectionTool tool, Target target) {
    if (tool.takesPlace()) {
      Place place = Place.of(target.frame(), target.place().toArray());
      Correction correction =
          switch (tool) {
            case ADD -> new Correction(Kind.ADD, place, null, window.chosenType());
            case EXTEND ->
                new Correction(
                    Kind.ADD, place, Place.of(TrackSpot.near(selectedTrack(), target.frame())), "");
            default -> new Correction(Kind.MOVE, Place.of(selectedSpot(target.frame())), place, "");
          };
      apply(List.of(correction), new Spot(place.frame(), place.x(), place.y(), place.z(), ""));
      return;
    }
    TrackSpot other =
        target.spot().orElseThrow(() -> new BadInputException("No cell is there. " + tool.tip()));
    Track track = selectedTrack();
    List<Correction> step =
        switch (tool) {
          case JOIN -> LinkGestures.join(track, other, selection.cameFromLater());
          case SWAP -> LinkGestures.swap(tracks.tracks(), selectedSpot(other.frame()), other);
          default -> LinkGestures.divide(tracks.tracks(), track, other);
        };
    apply(step, other.spot());
    if (tool == CorrectionTool.DIVIDE && step.get(0).kind() == Kind.JOIN) {
      armed = tool;
      window.say("That is the first daughter. Now click the second.");
    }
  }

  private void act(CorrectionTool tool) {
    int frame = selection.view().frame();
    Spot selected = selection.anchor();
    switch (tool) {
      case PREVIOUS -> step(-1);
      case NEXT -> step(1);
      case KEEP -> keep();
      case RETYPE, RETYPE_FROM -> {
        boolean whole = tool == CorrectionTool.RETYPE;
        Place place =
            Place.of(whole ? TrackSpot.near(selectedTrack(), frame) : selectedSpot(frame));
        apply(
            List.of(
                new Correction(
                    whole ? Kind.RETYPE : Kind.RETYPE_FROM, place, null, window.chosenType())),
            selected);
      }
      case DELETE -> {
        TrackSpot spot = selectedSpot(frame);
        boolean alone = spot.track().spots().size() == 1;
        Spot next =
            alone ? null : spot.track().spots().get(spot.index() + (spot.index() == 0 ? 1 : -1));
        apply(List.of(Correction.of(Kind.DELETE, spot)), next);
      }
      case DELETE_TRACK ->
          apply(
              List.of(Correction.of(Kind.DELETE_TRACK, TrackSpot.near(selectedTrack(), frame))),
              null);
      case CUT -> apply(LinkGestures.cut(tracks.tracks(), selectedSpot(frame)), selected);
      case UNDO -> revisit("Undone", tracks.canUndo() ? tracks.undo() : List.of());
      case REDO -> revisit("Redone", tracks.canRedo() ? tracks.redo() : List.of());
      case ANALYZE -> {
        analyzing = true;
        window.say("Analyzing. Escape cancels.");
        host.analyzeAgain(tracks.corrections(), this::resume);
      }
      case SAVE ->
          Optional.ofNullable(store.saveAs())
              .ifPresent(file -> window.say("Saved as " + file + "."));
      case TRACKMATE -> host.openInTrackMate(tracks.tracks());
      default -> Manual.open("corrections");
    }
  }

  private void resume() {
    analyzing = false;
    Optional.ofNullable(window)
        .ifPresent(open -> open.say("The results are still the earlier ones."));
  }

  private Track selectedTrack() {
    return Optional.ofNullable(selection.view().track())
        .orElseThrow(() -> new BadInputException("First click a cell."));
  }

  private TrackSpot selectedSpot(int frame) {
    Track track = selectedTrack();
    return TrackSpot.in(track, frame)
        .orElseThrow(
            () -> new BadInputException("Track " + track.name() + " has no spot in this frame."));
  }

  private void apply(List<Correction> step, Spot selectedOrNull) {
    tracks.add(step);
    armed = null;
    tell("Done", step, selectedOrNull);
  }

  private void revisit(String what, List<Correction> step) {
    if (step.isEmpty()) {
      throw new BadInputException("There is no such step.");
    }
    tell(what, step, null);
    goTo(step.get(0).spot());
  }

  private void tell(String what, List<Correction> step, Spot selectedOrNull) {
    String problem = store.changed();
    refresh(selectedOrNull);
    window.say(
        what
            + ": "
            + step.stream().map(Correction::words).collect(Collectors.joining(", and "))
            + "."
            + problem);
  }

  private void keep() {
    Doubt doubt =
        walk.present().orElseThrow(() -> new BadInputException("First choose a doubtful place."));
    Spot spot = doubt.spot();
    apply(
        List.of(
            new Correction(
                Kind.KEEP,
                new Place(spot.frame(), spot.x(), spot.y(), spot.z(), doubt.track()),
                null,
                "")),
        spot);
    step(1);
  }

  private void step(int direction) {
    walk.step(direction);
    if (walk.index() < 0) {
      throw new BadInputException("No place is doubtful.");
    }
    window.markDoubt(walk.index());
    chooseDoubt(walk.index());
  }

  @Override
  public void chooseDoubt(int index) {
    armed = null;
    walk.choose(index);
    Doubt doubt = walk.list().get(index);
    selection.goTo(
        TrackSpot.near(tracks.tracks().named(doubt.track()).orElseThrow(), doubt.spot().frame()));
    window.say(doubt.text());
  }

  @Override
  public void chooseCorrection(int index) {
    armed = null;
    goTo(tracks.corrections().get(index).spot());
  }

  /** The spot may be gone, or have been moved. */
  private void goTo(Place place) {
    Optional<TrackSpot> named =
        tracks.tracks().named(place.track()).flatMap(track -> TrackSpot.in(track, place.frame()));
    if (place.hasCoordinates() && !Double.isNaN(place.z())) {
      Spot spot = new Spot(place.frame(), place.x(), place.y(), place.z(), "");
      selection.goTo(spot);
      selection.select(named.map(TrackSpot::track).orElse(null));
      selection.replace(tracks.tracks(), spot, true);
    } else {
      named.ifPresent(selection::goTo);
    }
  }

  @Override
  public void cancel() {
    if (armed != null) {
      armed = null;
      window.say("");
    }
  }

  @Override
  public boolean takesKeysOf(Window other) {
    return other != null && host.pointer().map(ImagePointer::window).orElse(null) == other;
  }

  @Override
  public void closed() {
    window = null;
    armed = null;
    selection.replace(tracks.tracks(), selection.anchor(), false);
    host.changed();
  }

  void close() {
    store.close();
    Optional.ofNullable(window).ifPresent(CorrectionWindow::close);
  }
}
