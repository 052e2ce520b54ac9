package medusa.analysis.grains;

import static medusa.analysis.grains.GrainMeasure.D2MIN;
import static medusa.analysis.grains.GrainMeasure.SHEAR;
import static medusa.analysis.grains.GrainMeasure.STEP_D2MIN;
import static medusa.analysis.grains.GrainMeasure.STEP_SHEAR;
import static medusa.analysis.grains.GrainMeasure.STEP_VOLUME;
import static medusa.analysis.grains.GrainMeasure.VOLUME;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.analysis.grains.ScanPair.Local;
import medusa.space.Vector3;
import medusa.spacetime.Medusa;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Workers;

/** The contacts, strain and pores of the particles of a series. */
@Internal
public final class GrainMotion {
  /**
   * The band that the findings tell of, between two frame numbers.
   *
   * @param distances from its middle plane, those of thin layers
   * @param shears the median local shear strain of each layer
   */
  @Internal
  public record MainBand(ShearBand band, int from, int to, double[] distances, double[] shears) {}

  /** What the two ends of a step, and the first frame, tell of it. */
  private record Step(
      Gradient sample, Localization localization, Gradient[] gradients, double error) {}

  private final Scans scans;
  private final ContactGauge gauge;
  private final List<GrainFrame> frames;
  private final List<SampleState> states = new ArrayList<>();
  private final Pores pores;
  private final double error;

  /** From the first frame to the last. */
  private final Localization overall;

  private final Optional<MainBand> band;

  /** The decision must be for particles. The number of threads never changes the result. */
  public GrainMotion(GrainDecision decision, Medusa medusa, int threads, Progress progress) {
    scans = decision.scans();
    gauge = decision.gauge();
    List<Scan> list = scans.list();
    frames = list.stream().map(this::blank).toList();
    List<Step> steps =
        Workers.mapReporting(
            "Measuring the strain", list.size(), threads, progress, (f, own) -> step(f));
    ContactCensus census = new ContactCensus(scans, gauge);
    Gradient total = Gradient.IDENTITY;
    for (int f = 0; f < list.size(); f++) {
      progress.checkCanceled();
      progress.report("Counting contacts", (double) f / list.size());
      Step step = steps.get(f);
      if (f > 0) {
        // Steps keep the particles that come into view later. A frame with too few is bridged.
        total =
            step.sample != null && total != null
                ? step.sample.after(total)
                : pair(0, f).sample(null);
      }
      ContactCensus.Counts counts = census.next(list.get(f), frames.get(f));
      states.add(
          new SampleState(
              frames.get(f),
              counts.contacts(),
              counts.gained(),
              counts.lost(),
              counts.inner(),
              counts.coordination(),
              counts.narrow(),
              step.sample,
              total,
              step.localization.band(),
              step.gradients));
    }
    error =
        Math.sqrt(
            steps.stream()
                .mapToDouble(step -> step.error * step.error)
                .filter(Double::isFinite)
                .sum());
    int last = list.size() - 1;
    overall = last <= 1 ? steps.get(last).localization : Localization.of(scans, pair(0, last));
    band =
        overall.band() != null ? Optional.of(profiled(overall.band(), 0, last)) : strongestBand();
    pores = Pores.of(medusa, threads, progress);
  }

  private GrainFrame blank(Scan scan) {
    return GrainFrame.blank(
        scan.frame(),
        IntStream.of(scan.tracks())
            .mapToObj(track -> scans.tracks().list().get(track).name())
            .toList(),
        Indices.select(gauge.radii(), scan.tracks()));
  }

  private ScanPair pair(int from, int to) {
    return new ScanPair(scans, scans.list().get(from), scans.list().get(to));
  }

  private Step step(int f) {
    GrainFrame frame = frames.get(f);
    Gradient[] gradients = new Gradient[frame.radii().length];
    ScanPair sinceStart = pair(0, f);
    Local[] locals = sinceStart.locals();
    write(sinceStart, locals, frame.of(SHEAR), frame.of(VOLUME), frame.of(D2MIN));
    if (f == 0) {
      return new Step(null, new Localization(null, Double.NaN), gradients, 0);
    }
    ScanPair pair = f == 1 ? sinceStart : pair(f - 1, f);
    locals = f == 1 ? locals : pair.locals();
    write(pair, locals, frame.of(STEP_SHEAR), frame.of(STEP_VOLUME), frame.of(STEP_D2MIN));
    for (int i = 0; i < locals.length; i++) {
      gradients[pair.later(i)] = locals[i] == null ? null : locals[i].gradient();
    }
    double noise = Math.sqrt(frame.quantile(STEP_D2MIN, 0.5) / (2 * dimension()));
    Localization localization = Localization.of(scans, pair);
    return new Step(pair.sample(localization.band()), localization, gradients, pair.error(noise));
  }

  private void write(
      ScanPair pair, Local[] locals, double[] shear, double[] volume, double[] d2min) {
    for (int i = 0; i < locals.length; i++) {
      if (locals[i] != null) {
        shear[pair.later(i)] = locals[i].gradient().shear(dimension());
        volume[pair.later(i)] = locals[i].gradient().volumetric();
        d2min[pair.later(i)] = locals[i].d2min();
      }
    }
  }

  /** A band that forms late, or moves, may show only in some steps. */
  private Optional<MainBand> strongestBand() {
    return IntStream.range(1, states.size())
        .filter(f -> states.get(f).band() != null)
        .boxed()
        .max(Comparator.comparingDouble(f -> states.get(f).band().slip().length()))
        .map(f -> profiled(states.get(f).band(), f - 1, f));
  }

  private MainBand profiled(ShearBand found, int from, int to) {
    ScanPair pair = pair(from, to);
    double[] shears = frames.get(to).of(from == 0 ? SHEAR : STEP_SHEAR);
    double thickness = Math.max(scans.spacing() / 2, found.width() / 8);
    SortedMap<Long, TDoubleArrayList> layers = new TreeMap<>();
    for (int i = 0; i < pair.size(); i++) {
      long layer = Math.round(found.distance(Vector3.of(pair.places(), i)) / thickness);
      if (!Double.isNaN(shears[pair.later(i)])) {
        layers.computeIfAbsent(layer, none -> new TDoubleArrayList()).add(shears[pair.later(i)]);
      }
    }
    return new MainBand(
        found,
        frames.get(from).frame(),
        frames.get(to).frame(),
        layers.keySet().stream().mapToDouble(layer -> layer * thickness).toArray(),
        layers.values().stream().mapToDouble(own -> Quantile.upperMedian(own.toArray())).toArray());
  }

  public List<SampleState> states() {
    return states;
  }

  /** The last frame that has a strain since the start, which may be the first. */
  public SampleState end() {
    return states.stream().filter(state -> state.total() != null).reduce((a, b) -> b).orElseThrow();
  }

  public Pores pores() {
    return pores;
  }

  public Optional<MainBand> band() {
    return band;
  }

  public GrainField field() {
    return new GrainField(
        frames,
        gauge.gap(),
        band.map(main -> main.band.normal()).orElse(Vector3.ZERO),
        scans.tracks().unit());
  }

  /** That of the strain, which is 2 also for one flat layer in space. */
  public int dimension() {
    return scans.dimension();
  }

  /** The axis across a flat sample, or {@link BoundingBox#IN_SPACE}. */
  public int flatAxis() {
    return scans.flatAxis();
  }

  /** How many of its nearest neighbors a particle's strain is fitted to. */
  public int neighbors() {
    return scans.neighbors();
  }

  /** The usual one at which the spheres touch. */
  public double diameter() {
    return gauge.diameter();
  }

  /** The widest gap between two spheres of that diameter that counts as a contact. */
  public double gap() {
    return gauge.gap() * diameter();
  }

  /** Whether the centers and sizes are precise enough to tell which spheres touch. */
  public boolean tellsContacts() {
    return gauge.isSharp() || gauge.apart();
  }

  /** A particle's center in the frame of this index, within the box. */
  public Vector3 center(int frame, int particle) {
    Scan scan = scans.list().get(frame);
    return Vector3.of(scan.centers(), particle).inBox(scan.lattice());
  }

  Scans scans() {
    return scans;
  }

  ContactGauge gauge() {
    return gauge;
  }

  Localization overall() {
    return overall;
  }

  /** About the standard error of the sample's strain at the end. */
  double error() {
    return error;
  }
}
