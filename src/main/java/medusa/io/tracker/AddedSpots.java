package medusa.io.tracker;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import medusa.io.reading.ReadLog;

/** Gives the spots that a user added in TrackMate the type and the name of their track. */
final class AddedSpots {
  private record Link(int earlier, int later) {}

  private final LineageBuilder spots;
  private final BitSet added;
  private final BitSet continued = new BitSet();
  private final BitSet dividing = new BitSet();
  private final List<Link> links = new ArrayList<>();

  AddedSpots(LineageBuilder spots, BitSet added) {
    this.spots = spots;
    this.added = added;
  }

  /** Must be called for every link. The spots may come in either order. */
  void link(int a, int b) {
    Link link = spots.frame(a) < spots.frame(b) ? new Link(a, b) : new Link(b, a);
    if (continued.get(link.earlier)) {
      dividing.set(link.earlier);
    }
    continued.set(link.earlier);
    if (added.get(a) || added.get(b)) {
      links.add(link);
    }
  }

  /** A track of added spots alone takes the type of its mother, or else of a daughter. */
  void joinTheirTracks(ReadLog log) {
    links.sort(
        Comparator.<Link>comparingInt(link -> spots.frame(link.earlier))
            .thenComparingLong(link -> spots.id(link.earlier))
            .thenComparingLong(link -> spots.id(link.later)));
    int before = added.cardinality();
    spread(links.stream().filter(link -> !dividing.get(link.earlier)).toList(), true);
    spread(links, false);
    if (added.cardinality() < before) {
      log.note(
          "Gave %s added in TrackMate the type of the track.",
          count(before - added.cardinality(), "spot"));
    }
  }

  private void spread(List<Link> along, boolean withName) {
    along.forEach(link -> passOn(link.earlier, link.later, withName));
    for (int i = along.size() - 1; i >= 0; i--) {
      passOn(along.get(i).later, along.get(i).earlier, withName);
    }
  }

  private void passOn(int from, int to, boolean withName) {
    if (added.get(to) && !added.get(from)) {
      added.clear(to);
      spots.setType(to, spots.type(from));
      if (withName && spots.name(to).isEmpty()) {
        spots.setName(to, spots.name(from));
      }
    }
  }
}
