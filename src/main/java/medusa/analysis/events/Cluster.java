package medusa.analysis.events;

import java.util.List;
import medusa.work.Internal;

/**
 * The branches that have one cluster number, each of which starts where the one before it ends.
 *
 * @param from the clusters that its first cells come from; none if they appear
 * @param into the clusters that its last cells go into; none if they vanish
 * @param cellTime the sum of its branches' cells times their durations
 */
@Internal
public record Cluster(
    int number, List<Branch> branches, List<Integer> from, List<Integer> into, double cellTime) {
  static Cluster of(List<Branch> own, List<Branch> all) {
    double cellTime = 0;
    for (Branch branch : own) {
      cellTime += branch.cells() * (branch.end().time() - branch.start().time());
    }
    Branch first = own.get(0);
    Branch last = own.get(own.size() - 1);
    return new Cluster(
        first.cluster(), own, clusters(first.start(), all), clusters(last.end(), all), cellTime);
  }

  private static List<Integer> clusters(Branch.End end, List<Branch> all) {
    return end.branches().stream().map(index -> all.get(index).cluster()).toList();
  }

  public double start() {
    return branches.get(0).start().time();
  }

  public double end() {
    return branches.get(branches.size() - 1).end().time();
  }

  public int mostCells() {
    return branches.stream().mapToInt(Branch::cells).max().orElseThrow();
  }
}
