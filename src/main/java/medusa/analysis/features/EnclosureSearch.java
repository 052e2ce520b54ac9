package medusa.analysis.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.kinetic.StaticComplex;
import medusa.kinetic.Trajectories;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.persistence.Homology;
import medusa.spacetime.Medusa;
import medusa.spacetime.Medusa.Absence;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Finds which cells lie in the voids of other types. A cell never crosses a simplex of the alpha
 * complex, so that changes only in a frame, at a closed end of a void's bar, or where the cell is
 * hidden or comes back.
 */
final class EnclosureSearch {
  /**
   * A stretch of time in which the cells that one type encloses stay the same, so that its middle
   * tells them. A type's probes are numbered in the order of time.
   */
  private record Probe(int type, int number, double start, double end) {
    double time() {
      return (start + end) / 2;
    }

    boolean follows(Probe other) {
      return type == other.type && number == other.number + 1;
    }
  }

  private final Medusa medusa;
  private final Trajectories trajectories;
  private final int[] types;
  private final List<Absence> absences;
  private final int stride;
  private final List<Probe> probes;

  /** Plans the search: exact if the limit on triangulated spots allows, or else in frames. */
  EnclosureSearch(Medusa medusa, long spots, long limit) {
    this.medusa = medusa;
    trajectories = medusa.trajectories();
    types = medusa.typeNumbers();
    absences = medusa.absences();
    long spotsPerFrame = 1 + spots / trajectories.frameCount();
    int[] enclosing =
        IntStream.range(0, medusa.types().size())
            .filter(type -> Arrays.stream(types).anyMatch(other -> other != type))
            .toArray();
    List<Probe> exact = new ArrayList<>();
    List<Probe> inFrames = new ArrayList<>();
    for (int type : enclosing) {
      exact.addAll(betweenEvents(type));
      inFrames.addAll(inFrames(type, 1));
    }
    if (trajectories.frameCount() > 1 && exact.size() * spotsPerFrame <= limit) {
      stride = 0;
      probes = exact;
    } else {
      long frames = inFrames.stream().mapToInt(Probe::number).distinct().count();
      stride = FeatureLimits.stride(frames * spotsPerFrame, limit);
      probes = Arrays.stream(enclosing).boxed().flatMap(t -> inFrames(t, stride).stream()).toList();
    }
  }

  /** The step between the frames that are looked at, or 0 if times are exact. */
  int stride() {
    return stride;
  }

  private List<Probe> betweenEvents(int type) {
    Barcode voids = medusa.barcode(medusa.types().get(type)).dimension(medusa.dimension() - 1);
    DoubleStream.Builder events = DoubleStream.builder();
    IntStream.range(0, trajectories.frameCount())
        .forEach(f -> events.add(trajectories.frameNumber(f)));
    for (Bar bar : voids) {
      if (bar.ends().closedBirth()) {
        events.add(bar.birth());
      }
      if (bar.ends().closedDeath()) {
        events.add(bar.death());
      }
    }
    for (Absence absence : absences) {
      if (types[absence.cell()] != type) {
        events.add(absence.start()).add(absence.end());
      }
    }
    double[] times = events.build().sorted().toArray();
    double[] births = voids.stream().mapToDouble(Bar::birth).toArray();
    double[] deaths = voids.stream().mapToDouble(Bar::death).sorted().toArray();
    List<Probe> list = new ArrayList<>();
    int number = 0;
    for (int i = 1; i < times.length; i++) {
      if (times[i] - times[i - 1] > Homology.SHORTEST_BAR) {
        Probe probe = new Probe(type, number++, times[i - 1], times[i]);
        if (before(births, probe.time()) > before(deaths, probe.time())) {
          list.add(probe);
        }
      }
    }
    return list;
  }

  private static int before(double[] ascending, double time) {
    int found = Arrays.binarySearch(ascending, time);
    return found < 0 ? -found - 1 : found;
  }

  private List<Probe> inFrames(int type, int step) {
    Homology homology = medusa.homology(medusa.types().get(type));
    List<Probe> list = new ArrayList<>();
    // From the last frame, in which sorting has come farthest.
    for (int frame = (trajectories.frameCount() - 1) % step;
        frame < trajectories.frameCount();
        frame += step) {
      if (homology.betti(medusa.dimension() - 1, frame) > 0) {
        int time = trajectories.frameNumber(frame);
        list.add(new Probe(type, frame / step, time, time));
      }
    }
    return list;
  }

  /** In the order of their starts. */
  List<Enclosure> find(int threads, Progress progress) {
    List<List<Probe>> byTime =
        List.copyOf(probes.stream().collect(Collectors.groupingBy(Probe::time)).values());
    Map<Probe, int[]> enclosed = new IdentityHashMap<>();
    Workers.map(
            byTime.size(),
            threads,
            progress,
            (i, shared) -> {
              shared.report("Finding enclosed cells", (double) i / byTime.size());
              return enclosedAt(byTime.get(i), shared);
            })
        .forEach(enclosed::putAll);
    List<Enclosure> list = joined(enclosed);
    list.sort(Comparator.comparingDouble(Enclosure::start).thenComparingInt(Enclosure::cell));
    return list;
  }

  private Map<Probe, int[]> enclosedAt(List<Probe> atOnce, Progress progress) {
    StaticComplex staticComplex = medusa.staticComplex(atOnce.get(0).time());
    Map<Probe, int[]> enclosed = new IdentityHashMap<>();
    for (Probe probe : atOnce) {
      progress.checkCanceled();
      enclosed.put(probe, new VoidPartition(staticComplex, types, probe.type).enclosed());
    }
    return enclosed;
  }

  private List<Enclosure> joined(Map<Probe, int[]> enclosed) {
    List<Enclosure> list = new ArrayList<>();
    double[] starts = new double[types.length];
    for (int i = 0; i < probes.size(); i++) {
      Probe probe = probes.get(i);
      boolean continues = i > 0 && probe.follows(probes.get(i - 1));
      boolean goesOn = i + 1 < probes.size() && probes.get(i + 1).follows(probe);
      int[] earlier = continues ? enclosed.get(probes.get(i - 1)) : new int[0];
      int[] later = goesOn ? enclosed.get(probes.get(i + 1)) : new int[0];
      for (int cell : enclosed.get(probe)) {
        if (Arrays.binarySearch(earlier, cell) < 0) {
          starts[cell] = probe.start;
        }
        if (Arrays.binarySearch(later, cell) < 0) {
          String by = medusa.types().get(probe.type);
          list.add(new Enclosure(cell, by, starts[cell], probe.end, stride == 0));
        }
      }
    }
    return list;
  }
}
