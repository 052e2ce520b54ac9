package medusa.analysis.events;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import medusa.spacetime.Medusa;
import medusa.spacetime.Snapshot;
import medusa.tracks.Spot;

/** The contacts and clusters of one time, by brute force from a snapshot. */
record Still(List<Snapshot.Cell> cells, Set<List<String>> contacts) {
  static Still of(Medusa medusa, double time) {
    return of(medusa.snapshot(time));
  }

  static Still of(Snapshot snapshot) {
    List<Snapshot.Cell> cells = snapshot.cells();
    int[] ends = snapshot.simplices(1);
    Set<List<String>> contacts = new HashSet<>();
    for (int i = 0; i < ends.length; i += 2) {
      contacts.add(List.of(cells.get(ends[i]).track(), cells.get(ends[i + 1]).track()));
    }
    return new Still(cells, contacts);
  }

  Set<String> tracks(String type) {
    Set<String> tracks = new HashSet<>();
    for (Snapshot.Cell cell : cells) {
      if (type.equals(Spot.ALL_TYPES) || type.equals(cell.type())) {
        tracks.add(cell.track());
      }
    }
    return tracks;
  }

  Set<Set<String>> clusters(String type) {
    Set<String> unseen = tracks(type);
    Set<Set<String>> clusters = new HashSet<>();
    while (!unseen.isEmpty()) {
      List<String> cluster = new ArrayList<>(List.of(unseen.iterator().next()));
      unseen.remove(cluster.get(0));
      for (int i = 0; i < cluster.size(); i++) {
        for (List<String> contact : contacts) {
          if (contact.contains(cluster.get(i))) {
            contact.stream().filter(unseen::remove).forEach(cluster::add);
          }
        }
      }
      clusters.add(Set.copyOf(cluster));
    }
    return clusters;
  }
}
