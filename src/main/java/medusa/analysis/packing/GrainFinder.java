package medusa.analysis.packing;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import medusa.delaunay.PointCloud;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.IndexSort;
import medusa.work.UnionFind;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;

/**
 * Groups crystalline particles into domains of one structure and orientation, and these into
 * grains. Particles are compared with their domain's mean and not with each other, or a chain of
 * noisy ones would lead across a grain boundary.
 */
final class GrainFinder {
  /** In degrees: how far a particle may be turned from its domain, and one domain from the next. */
  private static final double SPREAD = 7;

  /** In degrees. A tiny domain is mostly a noisy part of the one beside it. */
  private static final double TINY_SPREAD = 15;

  /** In spacings. No layers of a grain are this far apart. */
  private static final double GAP = 1.3;

  private final PointCloud cloud;
  private final double spacing;
  private final ShellMatch[] matches;
  private final int[][] neighbors;
  private final Domain[] domainOf;

  /** The matches are null where a particle is not crystalline. */
  GrainFinder(PointCloud cloud, double spacing, ShellMatch[] matches, int[][] neighbors) {
    this.cloud = cloud;
    this.spacing = spacing;
    this.matches = matches;
    this.neighbors = neighbors;
    domainOf = new Domain[matches.length];
  }

  /** Particles of one structure and orientation that hang together. */
  private final class Domain {
    private final ShellTemplate template;
    private final TIntArrayList members = new TIntArrayList();
    private final double[] sum = new double[4];
    private Rotation mean;
    private int rank;

    Domain(int seed) {
      template = matches[seed].template();
      mean = matches[seed].orientation();
      offer(seed);
      for (int next = 0; next < members.size(); next++) {
        for (int neighbor : neighbors[members.get(next)]) {
          offer(neighbor);
        }
      }
    }

    private void offer(int particle) {
      ShellMatch match = matches[particle];
      if (domainOf[particle] != null
          || match == null
          || match.template() != template
          || !template.agree(match.orientation(), mean, SPREAD)) {
        return;
      }
      domainOf[particle] = this;
      members.add(particle);
      Rotation own = template.nearest(match.orientation(), mean);
      double sign = Math.signum(ShellTemplate.dot(own, mean));
      sum[0] += sign * own.getQ0();
      sum[1] += sign * own.getQ1();
      sum[2] += sign * own.getQ2();
      sum[3] += sign * own.getQ3();
      mean = new Rotation(sum[0], sum[1], sum[2], sum[3], true);
    }

    boolean isTiny() {
      return members.size() < Grain.FEWEST;
    }
  }

  /** The largest first. It enters their numbers, from 1, for their particles. */
  List<Grain> find(int[] grainOf) {
    int[] crystalline =
        IntStream.range(0, matches.length).filter(i -> matches[i] != null).toArray();
    List<Domain> domains = new ArrayList<>();
    for (int seed : IndexSort.sort(crystalline, i -> matches[i].misfit())) {
      if (domainOf[seed] == null) {
        domains.add(new Domain(seed));
      }
    }
    domains.sort(Comparator.comparingInt(domain -> -domain.members.size()));
    IntStream.range(0, domains.size()).forEach(rank -> domains.get(rank).rank = rank);
    UnionFind joined = join(domains);
    Map<Integer, List<Domain>> parts = new TreeMap<>();
    for (Domain domain : domains) {
      parts.computeIfAbsent(joined.root(domain.rank), root -> new ArrayList<>()).add(domain);
    }
    List<List<Domain>> large =
        parts.values().stream()
            .filter(own -> size(own) >= Math.min(Grain.FEWEST, matches.length))
            .sorted(Comparator.comparingInt(own -> -size(own)))
            .toList();
    List<Grain> grains = new ArrayList<>();
    for (List<Domain> own : large) {
      int[] members =
          own.stream().flatMapToInt(part -> Arrays.stream(part.members.toArray())).toArray();
      grains.add(grain(own, members));
      Arrays.stream(members).forEach(particle -> grainOf[particle] = grains.size());
    }
    return grains;
  }

  private static int size(List<Domain> domains) {
    return domains.stream().mapToInt(domain -> domain.members.size()).sum();
  }

  /** A tiny domain joins only one larger one, so that it is no bridge between two grains. */
  private UnionFind join(List<Domain> domains) {
    UnionFind joined = new UnionFind(domains.size());
    for (Domain domain : domains) {
      Set<Integer> larger = new TreeSet<>();
      for (int member : domain.members.toArray()) {
        for (int neighbor : neighbors[member]) {
          if (domainOf[neighbor] != null && domainOf[neighbor].rank < domain.rank) {
            larger.add(domainOf[neighbor].rank);
          }
        }
      }
      double spread = domain.isTiny() ? TINY_SPREAD : SPREAD;
      larger.stream()
          .map(domains::get)
          .filter(
              other -> domain.template.continues(domain.mean, other.template, other.mean, spread))
          .limit(domain.isTiny() ? 1 : larger.size())
          .forEach(other -> joined.join(domain.rank, other.rank));
    }
    return joined;
  }

  private Grain grain(List<Domain> domains, int[] members) {
    Map<Structure, Integer> counts = new EnumMap<>(Structure.class);
    domains.forEach(
        domain -> counts.merge(domain.template.structure(), domain.members.size(), Integer::sum));
    Domain main =
        domains.stream()
            .max(Comparator.comparingInt(domain -> counts.get(domain.template.structure())))
            .orElseThrow();
    Rotation least = main.template.nearest(main.mean, Rotation.IDENTITY);
    // The quaternions of Commons Math are the conjugates of the usual ones.
    double sign = least.getQ0() < 0 ? 1 : -1;
    double[] orientation = {
      Math.abs(least.getQ0()), sign * least.getQ1(), sign * least.getQ2(), sign * least.getQ3()
    };
    double[] places = new double[3 * members.length];
    Arrays.setAll(places, at -> cloud.centers()[3 * members[at / 3] + at % 3]);
    double[] whole = cloud.lattice().wrapIntoBox(places);
    boolean spansBox = false;
    for (int edge = 0; edge < cloud.lattice().rank(); edge++) {
      spansBox |= !gather(whole, edge);
    }
    List<Vector3> points =
        IntStream.range(0, members.length).mapToObj(i -> Vector3.of(whole, i)).toList();
    Vector3 center = Vector3.mean(points);
    int core =
        IntStream.range(0, members.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> points.get(i).minus(center).length()))
            .orElseThrow();
    return new Grain(
        counts,
        main.template.structure(),
        (int) Math.max(1, domains.stream().filter(domain -> !domain.isTiny()).count()),
        center.inBox(cloud.lattice()).toArray(),
        spansBox,
        members[core],
        orientation,
        Arrays.stream(members).mapToDouble(i -> matches[i].misfit()).average().orElseThrow());
  }

  /**
   * Moves the places before their widest gap along an edge of the box by that edge, which makes the
   * grain one piece. False if they leave no gap.
   */
  private boolean gather(double[] places, int edge) {
    Lattice lattice = cloud.lattice();
    double[] fractions = new double[places.length / 3];
    Arrays.setAll(fractions, i -> lattice.boxFraction(Vector3.of(places, i).toArray(), edge));
    double[] sorted = Arrays.stream(fractions).sorted().toArray();
    double start = sorted[0];
    double widest = sorted[0] + 1 - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > widest) {
        widest = sorted[i] - sorted[i - 1];
        start = sorted[i];
      }
    }
    double[] step = lattice.edge(edge);
    if (widest * Vector3.of(step, 0).length() < GAP * spacing) {
      return false;
    }
    for (int at = 0; at < places.length; at++) {
      places[at] += fractions[at / 3] < start ? step[at % 3] : 0;
    }
    return true;
  }
}
