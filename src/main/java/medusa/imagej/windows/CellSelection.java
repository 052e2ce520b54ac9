package medusa.imagej.windows;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.imagej.viewer.Focus;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.tracking.correction.FrameSpots;
import medusa.tracking.correction.TrackSpot;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Words;

/**
 * The selected cell, which all windows of a result show. It is a track of the tracks as they are
 * now, with all corrections, while the focus names its cell in the analysis. For the event thread.
 */
final class CellSelection {
  private static final int MOST_NAMED = 16;

  /**
   * What is to be drawn.
   *
   * @param track null if none is selected
   * @param checking whether all spots are drawn, to be checked against the image
   * @param neighbors the cell's contacts in the analysis at this frame, or null if it has no cell
   */
  record View(Tracks tracks, Track track, boolean checking, int frame, List<Cell> neighbors) {}

  private final ComplexReplay replay;
  private final Focus focus;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Executor worker =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
  private final Runnable unlisten;
  private Predicate<TrackSpot> taker = spot -> false;
  private Consumer<Spot> goer = spot -> {};
  private volatile View view;
  private String inFocus = "";
  private boolean backward;
  private boolean seeking;

  CellSelection(ComplexReplay replay, Focus focus) {
    this.replay = replay;
    this.focus = focus;
    view = new View(replay.tracks(), null, false, frameInFocus(), null);
    unlisten = focus.listen(() -> EventQueue.invokeLater(this::follow));
  }

  /** From any thread. */
  View view() {
    return view;
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** The taker is asked first for each spot that is picked, and tells whether it has used it. */
  void onPick(Predicate<TrackSpot> first) {
    taker = first;
  }

  /** The goer brings a spot into sight in the image. */
  void onGoTo(Consumer<Spot> action) {
    goer = action;
  }

  /** The selected track's spot in the frame on show. */
  Optional<TrackSpot> spot() {
    return Optional.ofNullable(view.track).flatMap(track -> TrackSpot.in(track, view.frame));
  }

  /** Whether the last step in time since the cell was selected led back. */
  boolean cameFromLater() {
    return backward;
  }

  private int frameInFocus() {
    double time = focus.state().time();
    return IntStream.of(replay.frames())
        .boxed()
        .min(Comparator.comparingDouble(frame -> Math.abs(frame - time)))
        .orElseThrow();
  }

  private void follow() {
    int frame = frameInFocus();
    String selected = focus.state().selected();
    boolean picked = !selected.equals(inFocus);
    inFocus = selected;
    if (frame != view.frame) {
      backward = frame < view.frame;
      view = new View(view.tracks, view.track, view.checking, frame, null);
      if (!picked) {
        show(view.tracks, view.track, view.checking);
      }
    }
    if (picked && !pick(selected, frame)) {
      select(null);
    }
  }

  /** Takes a track of the analysis, at or near a frame. False if there is none of that name. */
  boolean pick(String analyzed, int frame) {
    Optional<Spot> spot =
        replay.tracks().named(analyzed).map(track -> TrackSpot.near(track, frame).spot());
    Optional<TrackSpot> now = spot.flatMap(found -> counterpart(view.tracks, found, analyzed));
    if (now.isPresent() && taker.test(now.get())) {
      show(view.tracks, view.track, view.checking);
    } else {
      now.ifPresent(this::goTo);
    }
    return now.isPresent();
  }

  /** The spot at the same place or, if it was moved, that of the same track. */
  private static Optional<TrackSpot> counterpart(Tracks among, Spot spot, String name) {
    FrameSpots frame = FrameSpots.of(among, spot.frame());
    return frame
        .nearest(spot.place(), name)
        .filter(near -> frame.distance(spot.place(), near) == 0)
        .or(() -> among.named(name).flatMap(track -> TrackSpot.in(track, spot.frame())));
  }

  /** Selects the spot's track, and takes all windows to it. */
  void goTo(TrackSpot spot) {
    goTo(spot.spot());
    select(spot.track());
  }

  /** Takes all windows to a place, if its frame was analyzed. */
  void goTo(Spot place) {
    if (Arrays.binarySearch(replay.frames(), place.frame()) >= 0) {
      focus.moveTo(place.frame());
      view = new View(view.tracks, view.track, view.checking, place.frame(), null);
      goer.accept(place);
    }
  }

  /** Null selects none. */
  void select(Track track) {
    backward = false;
    show(view.tracks, track, view.checking);
  }

  /** Goes on with other tracks, and with the one of them that has a spot here, if any has. */
  void replace(Tracks tracks, Spot selectedOrNull, boolean checking) {
    String name = view.track == null ? "" : view.track.name();
    Track track =
        selectedOrNull == null
            ? null
            : counterpart(tracks, selectedOrNull, name).map(TrackSpot::track).orElse(null);
    show(tracks, track, checking);
  }

  /** The selected track's spot that is nearest in time, or null. */
  Spot anchor() {
    return view.track == null ? null : TrackSpot.near(view.track, view.frame).spot();
  }

  private void show(Tracks tracks, Track track, boolean checking) {
    View next = new View(tracks, track, checking, view.frame, null);
    view = next;
    String name =
        track == null
            ? ""
            : counterpart(replay.tracks(), anchor(), track.name())
                .map(spot -> spot.track().name())
                .orElse("");
    inFocus = name;
    focus.select(name);
    seeking = !name.isEmpty() && spot().isPresent();
    if (seeking) {
      worker.execute(() -> findNeighbors(next, name));
    }
    listeners.forEach(Runnable::run);
  }

  /** It triangulates the frame, and so passes over those that a slider has left already. */
  private void findNeighbors(View asked, String name) {
    if (view != asked) {
      return;
    }
    Snapshot complex = replay.snapshot(asked.frame);
    List<Cell> cells = complex.cells();
    int[] ends = complex.simplices(1);
    List<Cell> neighbors =
        cells.stream().noneMatch(cell -> cell.track().equals(name))
            ? null
            : IntStream.range(0, ends.length)
                .filter(end -> cells.get(ends[end]).track().equals(name))
                .mapToObj(end -> cells.get(ends[end ^ 1]))
                .distinct()
                .toList();
    EventQueue.invokeLater(
        () -> {
          if (view == asked) {
            seeking = false;
            view = new View(asked.tracks, asked.track, asked.checking, asked.frame, neighbors);
            listeners.forEach(Runnable::run);
          }
        });
  }

  /** The selected cell in words, or the empty string. */
  String words() {
    Track track = view.track;
    if (track == null) {
      return "";
    }
    List<String> parts =
        new ArrayList<>(List.of("Track " + track.name(), DisplayNames.type(anchor().type())));
    int first = track.first().frame();
    int last = track.last().frame();
    parts.add(first == last ? "frame " + first : "frames %d to %d".formatted(first, last));
    view.tracks.motherOf(track).ifPresent(mother -> parts.add("daughter of " + mother.name()));
    List<TrackSpot> daughters = TrackSpot.near(track, last).successors(view.tracks);
    if (!daughters.isEmpty()) {
      parts.add(
          daughters.stream()
              .map(spot -> spot.track().name())
              .collect(Collectors.joining(" and ", "mother of ", "")));
    }
    return String.join(", ", parts) + ". " + neighborsInWords();
  }

  private String neighborsInWords() {
    List<Cell> neighbors = view.neighbors;
    if (spot().isEmpty()) {
      return "It has no spot in this frame.";
    }
    if (view.tracks.isLone(view.track) && view.tracks.frames().length > 1) {
      return "A spot without links is not analyzed.";
    }
    if (neighbors == null) {
      return seeking ? "" : "The analysis shows no cell here.";
    }
    return neighbors.isEmpty()
        ? "It has no neighbors."
        : "It has %s: %s%s"
            .formatted(
                Words.count(neighbors.size(), "neighbor"),
                neighbors.stream()
                    .limit(MOST_NAMED)
                    .map(Cell::track)
                    .collect(Collectors.joining(", ")),
                neighbors.size() > MOST_NAMED ? " and more." : ".");
  }

  void close() {
    unlisten.run();
    listeners.clear();
  }
}
