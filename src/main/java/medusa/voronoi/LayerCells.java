package medusa.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * The cells of a single layer in space, each measured in its own tangent plane: its disk without
 * what is nearer to a neighbor by power distance. A volume is then an area, and a surface a length.
 */
@Internal
public final class LayerCells {
  /**
   * In spacings. The planes are fitted in rounded arithmetic, so cells that share only a corner, as
   * in a square grid, can get a side this short.
   */
  private static final double SHORTEST_SIDE = 1e-9;

  private final BallGeometry geometry;
  private final TangentPlanes planes;

  // For each place: the places beside it, and its disk as they cut it.
  private final int[][] beside;
  private final CutDisk[] disks;

  private LayerCells(BallGeometry geometry) {
    this.geometry = geometry;
    planes = new TangentPlanes(geometry.centers(), geometry.lattice());
    beside = IntStream.range(0, geometry.size()).mapToObj(planes::beside).toArray(int[][]::new);
    disks = IntStream.range(0, geometry.size()).mapToObj(this::disk).toArray(CutDisk[]::new);
  }

  /**
   * The edges are the contacts, in the order of their cells. The order of the centers changes no
   * digit.
   */
  public static CellShapes measure(Balls balls) {
    BallGeometry all = balls.geometry();
    DistinctPlaces places = DistinctPlaces.of(all);
    return new LayerCells(places.geometry()).shapes(all, places.cells());
  }

  private CutDisk disk(int place) {
    double[] distances =
        Arrays.stream(beside[place]).mapToDouble(other -> toBisector(place, other)).toArray();
    return CutDisk.of(geometry.ball(place), planes.angles(place, beside[place]), distances);
  }

  private double toBisector(int place, int other) {
    double distance = planes.distanceWithin(place, other);
    // A cell straight above another has no direction from it, and takes nothing.
    return distance < SHORTEST_SIDE * planes.spacing(place)
        ? Double.POSITIVE_INFINITY
        : (distance + geometry.excess(place, other) / distance) / 2;
  }

  private double side(int place, int other) {
    for (int i = 0; i < beside[place].length; i++) {
      if (beside[place][i] == other) {
        return disks[place].sides()[i];
      }
    }
    return 0;
  }

  private record Contact(int one, int other, double length) {}

  /**
   * On a curved layer, two cells see their contact a little differently. Both must see it, and it
   * gets the mean length.
   */
  private List<Contact> contacts(int[] cells) {
    List<Contact> contacts = new ArrayList<>();
    for (int place = 0; place < cells.length; place++) {
      for (int i = 0; i < beside[place].length; i++) {
        int other = beside[place][i];
        double own = disks[place].sides()[i];
        double shortest = SHORTEST_SIDE * planes.spacing(place);
        if (cells[place] < cells[other] && own > shortest && side(other, place) > shortest) {
          contacts.add(new Contact(cells[place], cells[other], (own + side(other, place)) / 2));
        }
      }
    }
    contacts.sort(Comparator.comparingInt(Contact::one).thenComparingInt(Contact::other));
    return contacts;
  }

  private CellShapes shapes(BallGeometry all, int[] cells) {
    double[] area = new double[all.size()];
    double[] free = new double[all.size()];
    for (int place = 0; place < cells.length; place++) {
      area[cells[place]] = disks[place].area();
      free[cells[place]] = disks[place].arc();
    }
    List<Contact> contacts = contacts(cells);
    double[] perimeter = free.clone();
    int[] neighbors = new int[all.size()];
    int[] ends =
        contacts.stream()
            .flatMapToInt(contact -> IntStream.of(contact.one, contact.other))
            .toArray();
    for (int end = 0; end < ends.length; end++) {
      perimeter[ends[end]] += contacts.get(end / 2).length;
      neighbors[ends[end]]++;
    }
    BitSet every = new BitSet();
    every.set(0, contacts.size());
    return new CellShapes(
        area,
        perimeter,
        free,
        neighbors,
        ends,
        NeighborPairs.toNearestCopies(all, ends).shifts(),
        contacts.stream().mapToDouble(Contact::length).toArray(),
        every);
  }
}
