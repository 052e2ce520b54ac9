package medusa.analysis.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import medusa.work.Internal;

/** How the clusters of all cells, or of one type, merge and split: their Reeb graph over time. */
@Internal
public final class ClusterGraph {
  /** A longest stretch of time in which a track is in a cluster. */
  @Internal
  public record Membership(int cluster, String track, double start, double end) {}

  private final String type;
  private final TrackLifetimes lifetimes;
  private final List<Branch> branches;
  private final Memberships memberships;

  ClusterGraph(
      String type, TrackLifetimes lifetimes, List<Branch> branches, Memberships memberships) {
    this.type = type;
    this.lifetimes = lifetimes;
    this.branches = List.copyOf(branches);
    this.memberships = memberships;
  }

  /** A cell type, or "all". */
  public String type() {
    return type;
  }

  /** In the order of their starts. Clusters are numbered from 0 in that order too. */
  public List<Branch> branches() {
    return branches;
  }

  /** By their numbers. */
  public List<Cluster> clusters() {
    List<List<Branch>> groups = new ArrayList<>();
    for (Branch branch : branches) {
      if (branch.cluster() == groups.size()) {
        groups.add(new ArrayList<>(2));
      }
      groups.get(branch.cluster()).add(branch);
    }
    return groups.stream().map(own -> Cluster.of(own, branches)).toList();
  }

  /**
   * A time to show a cluster at: the first frame at which it has the most cells, or the middle of
   * its largest branch if it lives between two frames.
   */
  public double timeToShow(Cluster cluster) {
    Branch best =
        Collections.max(
            cluster.branches(),
            Comparator.comparing(this::holdsFrame).thenComparing(Branch::cells));
    return holdsFrame(best) ? nextFrame(best) : (best.start().time() + best.end().time()) / 2;
  }

  private boolean holdsFrame(Branch branch) {
    return nextFrame(branch) < branch.end().time();
  }

  private double nextFrame(Branch branch) {
    double start = branch.start().time();
    int frame = lifetimes.frameAt(start);
    return lifetimes.time(frame) == start ? start : lifetimes.time(frame + 1);
  }

  int membershipCount() {
    return memberships.spans().size();
  }

  /** Whether the memberships that lie between two frames are left out. */
  boolean isThinned() {
    return memberships.isThinned();
  }

  /** In the order of the cluster, the track and the start. */
  public void forEachMembership(Consumer<Membership> action) {
    TimedPairs spans = memberships.spans();
    for (int i = 0; i < spans.size(); i++) {
      String track = lifetimes.name(spans.second(i));
      action.accept(new Membership(spans.first(i), track, spans.start(i), spans.end(i)));
    }
  }

  /**
   * The cells of a cluster just after a time, as numbers of the medusa's trajectories. In a graph
   * that was scaled down, the answer is complete only at frames.
   */
  public int[] cells(int cluster, double time) {
    TimedPairs spans = memberships.spans();
    int interval = lifetimes.frameAt(time);
    return IntStream.range(memberships.startOf(cluster), memberships.startOf(cluster + 1))
        .filter(i -> spans.start(i) <= time && time < spans.end(i))
        .map(i -> lifetimes.trajectoryIn(spans.second(i), interval))
        .toArray();
  }
}
