package medusa.imagej.windows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** Follows cells through their divisions, forward and back. */
final class CellRelatives {
  private final Map<String, List<String>> mothers = new HashMap<>();
  private final Map<String, List<String>> daughters = new HashMap<>();

  CellRelatives(Tracks tracks) {
    for (Track track : tracks.list()) {
      if (!track.parent().isEmpty()) {
        mothers.put(track.name(), List.of(track.parent()));
        daughters.computeIfAbsent(track.parent(), name -> new ArrayList<>()).add(track.name());
      }
    }
  }

  /** The tracks with their ancestors and descendants, but not their sisters. */
  Set<String> of(Collection<String> tracks) {
    Set<String> relatives = reached(tracks, mothers);
    relatives.addAll(reached(tracks, daughters));
    return relatives;
  }

  private static Set<String> reached(Collection<String> start, Map<String, List<String>> steps) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(start);
    while (!open.isEmpty()) {
      String track = open.pop();
      if (reached.add(track)) {
        open.addAll(steps.getOrDefault(track, List.of()));
      }
    }
    return reached;
  }
}
