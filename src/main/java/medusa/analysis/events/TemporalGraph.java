package medusa.analysis.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The graph whose components are clusters. Its vertices come and go at frames, and its edges at any
 * time. For all cells a vertex is a track, and for a type it is a stretch of a track with that
 * type.
 */
record TemporalGraph(List<Vertex> vertices, TimedPairs edges) {
  /** The mother is a vertex too, or {@link TrackLifetimes#NONE}. */
  record Vertex(int track, int firstFrame, int lastFrame, int mother) {}

  static TemporalGraph ofAll(TrackLifetimes lives, TimedPairs contacts) {
    return new TemporalGraph(
        IntStream.range(0, lives.trackCount())
            .mapToObj(t -> new Vertex(t, lives.firstFrame(t), lives.lastFrame(t), lives.mother(t)))
            .toList(),
        contacts);
  }

  static List<TemporalGraph> ofTypes(TrackLifetimes lives, int typeCount, TimedPairs contacts) {
    List<TemporalGraph> networks =
        IntStream.range(0, typeCount)
            .mapToObj(type -> new TemporalGraph(new ArrayList<>(), new TimedPairs()))
            .toList();
    int[] counts = new int[1 + typeCount];
    int[] vertexOfCell = new int[lives.cellCount()];
    Arrays.setAll(vertexOfCell, cell -> counts[1 + lives.typeOf(cell)]++);
    for (int cell = 0; cell < lives.cellCount(); cell++) {
      if (lives.typeOf(cell) != TrackLifetimes.NONE) {
        networks.get(lives.typeOf(cell)).vertices.add(vertex(lives, cell, vertexOfCell));
      }
    }
    for (int i = 0; i < contacts.size(); i++) {
      double start = contacts.start(i);
      do {
        int interval = lives.frameAt(start);
        int a = lives.cellIn(contacts.first(i), interval);
        int b = lives.cellIn(contacts.second(i), interval);
        double end = Math.min(contacts.end(i), Math.min(change(lives, a), change(lives, b)));
        if (lives.typeOf(a) == lives.typeOf(b) && lives.typeOf(a) != TrackLifetimes.NONE) {
          networks.get(lives.typeOf(a)).edges.add(vertexOfCell[a], vertexOfCell[b], start, end);
        }
        start = end;
      } while (start < contacts.end(i));
    }
    return networks;
  }

  private static Vertex vertex(TrackLifetimes lives, int cell, int[] vertexOfCell) {
    int track = lives.trackOf(cell);
    int mother = lives.mother(track);
    boolean inherits =
        mother != TrackLifetimes.NONE
            && cell == lives.firstCell(track)
            && lives.typeOf(lives.lastCell(mother)) == lives.typeOf(cell);
    return new Vertex(
        track,
        lives.cell(cell).firstFrame(),
        lives.lastFrameOfCell(cell),
        inherits ? vertexOfCell[lives.lastCell(mother)] : TrackLifetimes.NONE);
  }

  /** When the cell's track takes another type, if it ever does. */
  private static double change(TrackLifetimes lives, int cell) {
    return cell == lives.lastCell(lives.trackOf(cell))
        ? Double.POSITIVE_INFINITY
        : lives.time(lives.lastFrameOfCell(cell));
  }

  int vertexCount() {
    return vertices.size();
  }

  int track(int vertex) {
    return vertices.get(vertex).track();
  }
}
