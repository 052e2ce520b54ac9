package medusa.analysis.grains;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import medusa.analysis.features.Cavities;
import medusa.persistence.Bar;
import medusa.spacetime.Medusa;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The medusa's cavities, or in the plane its holes, and what happens to them.
 *
 * @param counts for each frame
 * @param events in the order of time. Those of a pore that no scan shows are left out.
 */
@Internal
public record Pores(int[] counts, List<Event> events) {
  /** How a pore begins or ends. */
  @Internal
  public enum Change {
    /** The particles move apart until it holds the probe. */
    OPENS,
    /** It gets too narrow for the probe. */
    CLOSES,
    /** Its last throat to another void gets too narrow. */
    SEALED,
    /** A throat to another void widens, or a particle around it goes out of sight. */
    UNSEALED
  }

  /** The time is in frame numbers, and the step is the index of the frame that ends it. */
  @Internal
  public record Event(double time, int step, Change change) {}

  static Pores of(Medusa medusa, int threads, Progress progress) {
    int[] frames = medusa.triangulator().frames();
    int[] counts =
        Workers.map(frames.length, threads, progress, (f, own) -> Cavities.count(medusa, frames[f]))
            .stream()
            .mapToInt(Integer::intValue)
            .toArray();
    List<Event> events = new ArrayList<>();
    medusa.barcode().forEach(bar -> addEnds(bar, medusa.dimension(), frames, counts, events));
    events.sort(Comparator.comparingDouble(Event::time));
    return new Pores(counts, List.copyOf(events));
  }

  private static void addEnds(
      Bar bar, int dimension, int[] frames, int[] counts, List<Event> events) {
    int first = framesBefore(frames, bar.birth(), !bar.ends().closedBirth());
    int after = framesBefore(frames, bar.death(), bar.ends().closedDeath());
    boolean begins = first > 0 && first < frames.length;
    boolean ends = after > 0 && after < frames.length;
    if (bar.dimension() == dimension) {
      // In a periodic box, the first pore has no bar. It ends that of the balls that fill the box.
      if (begins && counts[first - 1] > 0) {
        events.add(new Event(bar.birth(), first, Change.CLOSES));
      }
      if (ends && counts[after] > 0) {
        events.add(new Event(bar.death(), after, Change.OPENS));
      }
    } else if (bar.dimension() == dimension - 1 && first < after) {
      if (begins) {
        events.add(
            new Event(bar.birth(), first, bar.ends().closedBirth() ? Change.SEALED : Change.OPENS));
      }
      if (ends) {
        events.add(
            new Event(
                bar.death(), after, bar.ends().closedDeath() ? Change.UNSEALED : Change.CLOSES));
      }
    }
  }

  private static int framesBefore(int[] frames, double time, boolean orAt) {
    return Indices.countLeading(frames.length, f -> frames[f] < time || orAt && frames[f] == time);
  }

  /** For each frame, how many there are in the step that leads to it. */
  public int[] byStep(Change change) {
    int[] steps = new int[counts.length];
    events.stream().filter(event -> event.change == change).forEach(event -> steps[event.step]++);
    return steps;
  }
}
