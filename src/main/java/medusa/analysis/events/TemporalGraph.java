package medusa.analysis.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.spacetime.Medusa.Absence;

/**
 * The graph whose components are clusters. Its vertices come and go at frames, and its edges at any
 * time. For all cells a vertex is a track, and for a type it is a stretch of a track with that
 * type.
 *
 * @param absences when vertices are hidden, with the numbers of vertices as their cells
 */
record TemporalGraph(List<Vertex> vertices, TimedPairs edges, List<Absence> absences) {
  /** The mother is a vertex too, or {@link TrackLifetimes#NONE}. */
  record Vertex(int track, int firstFrame, int lastFrame, int mother) {}

  static TemporalGraph ofAll(TrackLifetimes lifetimes, TimedPairs contacts) {
    return new TemporalGraph(
        IntStream.range(0, lifetimes.trackCount())
            .mapToObj(
                t ->
                    new Vertex(
                        t, lifetimes.firstFrame(t), lifetimes.lastFrame(t), lifetimes.mother(t)))
            .toList(),
        contacts,
        lifetimes.absences().stream()
            .map(a -> new Absence(lifetimes.trackOf(a.cell()), a.start(), a.end()))
            .toList());
  }

  static List<TemporalGraph> ofTypes(TrackLifetimes lifetimes, int typeCount, TimedPairs contacts) {
    List<TemporalGraph> contactGraphs =
        IntStream.range(0, typeCount)
            .mapToObj(
                type -> new TemporalGraph(new ArrayList<>(), new TimedPairs(), new ArrayList<>()))
            .toList();
    int[] counts = new int[1 + typeCount];
    int[] vertexOfTrajectory = new int[lifetimes.trajectoryCount()];
    Arrays.setAll(vertexOfTrajectory, trajectory -> counts[1 + lifetimes.typeOf(trajectory)]++);
    for (int trajectory = 0; trajectory < lifetimes.trajectoryCount(); trajectory++) {
      if (lifetimes.typeOf(trajectory) != TrackLifetimes.NONE) {
        contactGraphs
            .get(lifetimes.typeOf(trajectory))
            .vertices
            .add(vertex(lifetimes, trajectory, vertexOfTrajectory));
      }
    }
    for (Absence absence : lifetimes.absences()) {
      if (lifetimes.typeOf(absence.cell()) != TrackLifetimes.NONE) {
        contactGraphs
            .get(lifetimes.typeOf(absence.cell()))
            .absences
            .add(new Absence(vertexOfTrajectory[absence.cell()], absence.start(), absence.end()));
      }
    }
    for (int i = 0; i < contacts.size(); i++) {
      double start = contacts.start(i);
      do {
        int interval = lifetimes.frameAt(start);
        int a = lifetimes.trajectoryIn(contacts.first(i), interval);
        int b = lifetimes.trajectoryIn(contacts.second(i), interval);
        double end =
            Math.min(contacts.end(i), Math.min(change(lifetimes, a), change(lifetimes, b)));
        if (lifetimes.typeOf(a) == lifetimes.typeOf(b)
            && lifetimes.typeOf(a) != TrackLifetimes.NONE) {
          contactGraphs
              .get(lifetimes.typeOf(a))
              .edges
              .add(vertexOfTrajectory[a], vertexOfTrajectory[b], start, end);
        }
        start = end;
      } while (start < contacts.end(i));
    }
    return contactGraphs;
  }

  private static Vertex vertex(TrackLifetimes lifetimes, int trajectory, int[] vertexOfTrajectory) {
    int track = lifetimes.trackOf(trajectory);
    int mother = lifetimes.mother(track);
    boolean inherits =
        mother != TrackLifetimes.NONE
            && trajectory == lifetimes.firstTrajectory(track)
            && lifetimes.typeOf(lifetimes.lastTrajectory(mother)) == lifetimes.typeOf(trajectory);
    return new Vertex(
        track,
        lifetimes.trajectory(trajectory).firstFrame(),
        lifetimes.lastFrameOfTrajectory(trajectory),
        inherits ? vertexOfTrajectory[lifetimes.lastTrajectory(mother)] : TrackLifetimes.NONE);
  }

  /** When the cell's track takes another type, if it ever does. */
  private static double change(TrackLifetimes lifetimes, int trajectory) {
    return trajectory == lifetimes.lastTrajectory(lifetimes.trackOf(trajectory))
        ? Double.POSITIVE_INFINITY
        : lifetimes.time(lifetimes.lastFrameOfTrajectory(trajectory));
  }

  int vertexCount() {
    return vertices.size();
  }

  int track(int vertex) {
    return vertices.get(vertex).track();
  }
}
