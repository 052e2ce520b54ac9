package medusa.analysis.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import medusa.analysis.events.Branch.End;
import medusa.analysis.events.Branch.Kind;
import medusa.analysis.events.LoggedPartition.Part;

/**
 * Makes the branches of a cluster graph from the moves in a partition. It sees only the net change
 * of each instant. So every branch has a length, and a cluster that an instant leaves as it was
 * stays in its branch.
 */
final class ClusterGraphBuilder {
  /** A branch that has not ended yet. */
  static final class OpenBranch {
    private int index;
    private int cluster = TrackLifetimes.NONE;
    private int cells;
    private List<String> tracks;
    private End start;
  }

  /**
   * A cluster just before an instant, with the branch that may end, or just after it, with the one
   * that may start.
   */
  static final class Side {
    final Part part;
    final List<Flow> flows = new ArrayList<>(2);
    OpenBranch branch;
    // After the instant, the number of vertices that moved into the part.
    int arrivals;
    boolean hasSuccessor;
    List<String> contact = List.of();

    Side(Part part, OpenBranch branch) {
      this.part = part;
      this.branch = branch;
    }
  }

  /** The cells that pass from one side to another, and those of them that are no daughters. */
  private static final class Flow {
    final Side from;
    final Side to;
    int cells;
    int kept;

    Flow(Side from, Side to) {
      this.from = from;
      this.to = to;
    }

    boolean changesNothing() {
      return kept == from.branch.cells && kept == to.part.size();
    }
  }

  private static final Comparator<Flow> HEAVIEST_THEN_ELDEST =
      Comparator.<Flow>comparingInt(flow -> -flow.cells)
          .thenComparingInt(flow -> flow.from.branch.cluster);

  private final TrackLifetimes lifetimes;
  private final TemporalGraph contactGraph;
  private final LoggedPartition partition;
  private final Memberships memberships;
  private final List<Branch> branches = new ArrayList<>();
  private int clusterCount;
  // Of the instant under way.
  private final List<Side> before = new ArrayList<>();
  private final List<Side> after = new ArrayList<>();
  private final List<Flow> flows = new ArrayList<>();

  ClusterGraphBuilder(
      TrackLifetimes lifetimes,
      TemporalGraph contactGraph,
      LoggedPartition partition,
      int mostMemberships) {
    this.lifetimes = lifetimes;
    this.contactGraph = contactGraph;
    this.partition = partition;
    memberships = new Memberships(lifetimes, contactGraph, mostMemberships);
  }

  /** Ends an instant, given the edges that came or went in it. */
  void endInstant(double time, TimedPairs edges) {
    int[] moved = partition.moved();

    traceFlows(moved);
    for (int i = 0; i < edges.size(); i++) {
      noteContact(edges.first(i), edges.second(i));
    }
    passOnClusters();
    for (Side side : after) {
      if (side.branch.start == null) {
        open(side, time);
      }
    }
    for (Side side : before) {
      if (side.flows.size() != 1 || !side.flows.get(0).changesNothing()) {
        close(side, time);
      }
    }
    record(moved, time);
    partition.clearLog();
    forgetSides();
  }

  private void forgetSides() {
    for (Side side : before) {
      side.part.before = null;
    }
    for (Side side : after) {
      side.part.after = null;
    }
    before.clear();
    after.clear();
    flows.clear();
  }

  private void traceFlows(int[] moved) {
    for (int vertex : moved) {
      Part origin = partition.originOf(vertex);
      Side to = after(partition.partOf(vertex));
      int mother =
          origin == null ? contactGraph.vertices().get(vertex).mother() : TrackLifetimes.NONE;
      Side from = before(mother == TrackLifetimes.NONE ? origin : partition.originOf(mother));
      if (to != null) {
        to.arrivals++;
      }
      if (to != null && from != null) {
        add(from, to, 1, origin != null);
      }
    }
    // Vertices that have not moved are counted from the parts' sizes, without visiting them.
    for (Side to : after) {
      if (to.part.branch != null) {
        before(to.part);
      }
    }
    for (Side from : before) {
      Side to = from.part.size() == 0 ? null : after(from.part);
      if (to != null && from.part.size() > to.arrivals) {
        add(from, to, from.part.size() - to.arrivals, true);
      }
    }
  }

  private Side before(Part part) {
    if (part != null && part.before == null) {
      part.before = new Side(part, part.branch);
      before.add(part.before);
    }
    return part == null ? null : part.before;
  }

  private Side after(Part part) {
    if (part != null && part.after == null) {
      part.after = new Side(part, new OpenBranch());
      after.add(part.after);
    }
    return part == null ? null : part.after;
  }

  private void add(Side from, Side to, int cells, boolean kept) {
    Flow flow = null;
    List<Flow> fewer = from.flows.size() < to.flows.size() ? from.flows : to.flows;
    for (int i = 0; i < fewer.size() && flow == null; i++) {
      flow = fewer.get(i).from == from && fewer.get(i).to == to ? fewer.get(i) : null;
    }
    if (flow == null) {
      flow = new Flow(from, to);
      from.flows.add(flow);
      to.flows.add(flow);
      flows.add(flow);
    }
    flow.cells += cells;
    flow.kept += kept ? cells : 0;
  }

  /** An edge made a merge or split if its cells were apart and are together, or the reverse. */
  private void noteContact(int a, int b) {
    Part[] parts = {
      partition.originOf(a), partition.originOf(b), partition.partOf(a), partition.partOf(b)
    };
    boolean last = parts[0] != null && parts[1] != null && parts[2] != null && parts[3] != null;
    if (last && (parts[0] == parts[1]) != (parts[2] == parts[3])) {
      List<String> contact = List.of(name(a), name(b));
      for (int i = 0; i < parts.length; i++) {
        Side side = i < 2 ? parts[i].before : parts[i].after;
        side.contact = side.contact.isEmpty() ? contact : side.contact;
      }
    }
  }

  private void passOnClusters() {
    flows.sort(HEAVIEST_THEN_ELDEST);
    for (Flow flow : flows) {
      if (flow.changesNothing()) {
        flow.to.branch = flow.from.branch;
      } else if (!flow.from.hasSuccessor && flow.to.branch.cluster == TrackLifetimes.NONE) {
        flow.from.hasSuccessor = true;
        flow.to.branch.cluster = flow.from.branch.cluster;
      }
    }
  }

  private void open(Side side, double time) {
    OpenBranch branch = side.branch;
    branch.index = branches.size();
    branches.add(null);
    branch.cluster = branch.cluster == TrackLifetimes.NONE ? clusterCount++ : branch.cluster;
    branch.cells = side.part.size();
    branch.tracks = branch.cells > Branch.MOST_NAMED ? List.of() : names(side.part);
    branch.start = end(side, time, time == lifetimes.time(0) ? Kind.MOVIE_START : Kind.APPEARANCE);
  }

  private void close(Side side, double time) {
    OpenBranch branch = side.branch;
    boolean isLast = time == lifetimes.time(lifetimes.frameCount() - 1);
    End end = end(side, time, isLast ? Kind.MOVIE_END : Kind.DISAPPEARANCE);
    branches.set(
        branch.index, new Branch(branch.cluster, branch.cells, branch.tracks, branch.start, end));
  }

  private static End end(Side side, double time, Kind alone) {
    boolean merges = false;
    boolean splits = false;
    List<Integer> others = new ArrayList<>(side.flows.size());
    for (Flow flow : side.flows) {
      merges |= flow.to.flows.size() > 1;
      splits |= flow.from.flows.size() > 1;
      others.add((flow.from == side ? flow.to : flow.from).branch.index);
    }
    others.sort(null);
    Kind kind = others.isEmpty() ? alone : Kind.TURNOVER;
    if (merges || splits) {
      kind = merges && splits ? Kind.MERGE_AND_SPLIT : merges ? Kind.MERGE : Kind.SPLIT;
    }
    return new End(time, kind, List.copyOf(others), side.contact);
  }

  private List<String> names(Part part) {
    int[] members = partition.members(part);
    String[] names = new String[members.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = name(members[i]);
    }
    return List.of(names);
  }

  private String name(int vertex) {
    return lifetimes.name(contactGraph.track(vertex));
  }

  private void record(int[] moved, double time) {
    for (Side side : after) {
      int cluster = side.branch.cluster;
      if (side.part.branch != null && side.part.branch.cluster != cluster) {
        partition.forEachIn(side.part, vertex -> memberships.assign(vertex, cluster, time));
      }
      side.part.branch = side.branch;
    }
    for (int vertex : moved) {
      Part part = partition.partOf(vertex);
      memberships.assign(vertex, part == null ? TrackLifetimes.NONE : part.branch.cluster, time);
    }
  }

  /** Call this once all vertices have left the partition. */
  ClusterGraph build(String type) {
    memberships.finish(clusterCount);
    return new ClusterGraph(type, lifetimes, branches, memberships);
  }
}
