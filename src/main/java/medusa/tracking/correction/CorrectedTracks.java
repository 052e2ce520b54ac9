package medusa.tracking.correction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import medusa.tracking.correction.Correction.Kind;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/** Tracks with a list of corrections, which can grow, be undone and be redone. For one thread. */
@Internal
public final class CorrectedTracks {
  private static final int MOST_TOLD = 5;

  private final Tracks uncorrected;

  /** Each is undone as a whole. */
  private final Deque<List<Correction>> steps = new ArrayDeque<>();

  private final Deque<List<Correction>> undone = new ArrayDeque<>();
  private final List<Correction> changes = new ArrayList<>();
  private final List<String> misfits = new ArrayList<>();
  private int shifted;
  private TrackEditor editor;

  /** Null until they are asked for. */
  private Tracks tracks;

  /**
   * Applies the corrections in order. Those that do not fit are passed over and stay in the list,
   * since they were made for spots that another detection may find again.
   *
   * @throws BadInputException if most do not fit, and so are of another movie
   */
  public CorrectedTracks(Tracks uncorrected, List<Correction> corrections) {
    this.uncorrected = uncorrected;
    corrections.forEach(correction -> steps.add(List.of(correction)));
    replay();
    if (2 * misfits.size()
        > corrections.stream().filter(each -> each.kind() != Kind.KEEP).count()) {
      throw new BadInputException(
          misfitsInWords()
              + " Give the input that the corrections were made for, as it was before them.");
    }
  }

  private void replay() {
    editor = new TrackEditor(uncorrected);
    changes.clear();
    misfits.clear();
    shifted = 0;
    int number = 0;
    for (Correction correction : corrections()) {
      number++;
      try {
        apply(correction);
      } catch (BadInputException misfit) {
        misfits.add(
            "Number %d (%s): %s".formatted(number, correction.kind().word(), misfit.getMessage()));
      }
    }
    tracks = null;
  }

  private boolean apply(Correction correction) {
    boolean changed = editor.apply(correction);
    if (changed && correction.kind() != Kind.KEEP) {
      changes.add(correction);
      shifted += editor.wasShifted() ? 1 : 0;
    }
    return changed;
  }

  /**
   * Applies all of these, as one step.
   *
   * @throws BadInputException if one does not fit, or none changes anything. Nothing changes then.
   */
  public void add(List<Correction> step) {
    boolean changed = false;
    try {
      for (Correction correction : step) {
        changed |= apply(correction);
      }
    } catch (BadInputException refusal) {
      replay();
      throw refusal;
    }
    if (!changed) {
      throw new BadInputException(
          step.get(0).kind() == Kind.ADD ? "There is a spot already." : "That is so already.");
    }
    steps.add(step);
    undone.clear();
    tracks = null;
  }

  public boolean canUndo() {
    return !steps.isEmpty();
  }

  public boolean canRedo() {
    return !undone.isEmpty();
  }

  /** Takes the last step back, and returns it. */
  public List<Correction> undo() {
    undone.add(steps.removeLast());
    replay();
    return undone.getLast();
  }

  public List<Correction> redo() {
    steps.add(undone.removeLast());
    replay();
    return steps.getLast();
  }

  public List<Correction> corrections() {
    return steps.stream().flatMap(List::stream).toList();
  }

  /** Those of the corrections that have changed the tracks. */
  public List<Correction> changes() {
    return List.copyOf(changes);
  }

  public Tracks tracks() {
    if (tracks == null) {
      tracks = changes.isEmpty() ? uncorrected : editor.tracks();
    }
    return tracks;
  }

  /** The spots that the user has found right, without their types. */
  public Set<Spot> kept() {
    return editor.kept();
  }

  /** On the corrections that were passed over, or that found their spots elsewhere. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!misfits.isEmpty()) {
      warnings.add(misfitsInWords());
    }
    if (shifted > 0) {
      warnings.add(
          "%s applied to a spot that is only near the stated place, as after another detection. Check the cells there."
              .formatted(Words.count(shifted, "correction was", "corrections were")));
    }
    return warnings;
  }

  private String misfitsInWords() {
    return "Of %s, %s not fit the tracks. %s%s"
        .formatted(
            Words.count(corrections().size(), "correction"),
            Words.count(misfits.size(), "does", "do"),
            String.join(" ", misfits.subList(0, Math.min(MOST_TOLD, misfits.size()))),
            misfits.size() > MOST_TOLD ? " These are the first " + MOST_TOLD + "." : "");
  }
}
