package medusa.io.table;

import static medusa.io.ReadLog.quote;
import static medusa.io.table.TextColumn.EMPTY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.io.ReadLog;
import medusa.io.TrackNames;
import medusa.tracks.Spot;
import medusa.tracks.Track;

/** Builds tracks from rows that each have an id and name the spot before them. */
final class SpotLinks {
  private final IntFunction<Spot> spots;
  private final Groups groups;
  private final TextColumn ids;
  private final int[] parents;
  private final int[] successors;
  private final int[] lastSuccessor;

  /** No id may repeat. */
  SpotLinks(
      SpotTable table,
      IntFunction<Spot> spots,
      TextColumn ids,
      TextColumn parentColumn,
      ReadLog log) {
    this.spots = spots;
    this.ids = ids;
    groups = new Groups(table, ids);
    parents = new Parents(table, groups, parentColumn, "spot", log).resolve();
    successors = new int[parents.length];
    lastSuccessor = new int[parents.length];
    for (int id = 1; id < parents.length; id++) {
      int parent = parents[id];
      if (parent != EMPTY && groups.firstFrame(parent) >= groups.firstFrame(id)) {
        throw log.errorAt(
            table.line(groups.row(id, 0)),
            "spot %s is in frame %d, and its parent %s in frame %d. A parent must be in an earlier"
                + " frame, and parents cannot form a cycle. Correct or clear the parent.",
            quote(ids.name(id)),
            groups.firstFrame(id),
            quote(ids.name(parent)),
            groups.firstFrame(parent));
      }
      successors[parent]++;
      lastSuccessor[parent] = id;
    }
  }

  /**
   * Rows without an id are left out.
   *
   * @param naming the column in which a track's first spot holds the track's name
   */
  List<Track> build(TextColumn naming, TrackNames trackNames) {
    List<Integer> firsts =
        IntStream.range(1, parents.length)
            .filter(id -> parents[id] == EMPTY || successors[parents[id]] > 1)
            .boxed()
            .sorted(Comparator.comparingInt(groups::firstFrame).thenComparing(ids::name))
            .toList();
    Set<String> used = new HashSet<>();
    String[] trackEndingAt = new String[parents.length];
    trackEndingAt[EMPTY] = "";
    List<Track> tracks = new ArrayList<>();
    for (int first : firsts) {
      String given = naming.at(groups.row(first, 0));
      String name;
      if (given.isEmpty()) {
        name = trackNames.unused(ids.name(first));
      } else {
        name = used.add(given) ? trackNames.keep(given) : trackNames.unused(given);
      }
      List<Spot> chain = new ArrayList<>(List.of(spots.apply(groups.row(first, 0))));
      int id = first;
      while (successors[id] == 1) {
        id = lastSuccessor[id];
        chain.add(spots.apply(groups.row(id, 0)));
      }
      trackEndingAt[id] = name;
      tracks.add(new Track(name, trackEndingAt[parents[first]], chain));
    }
    return tracks;
  }
}
