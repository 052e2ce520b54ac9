package medusa.results.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.voronoi.Relaxation;
import medusa.voronoi.Relaxation.Step;
import medusa.work.Internal;

/**
 * The tables of {@code relax}, whose columns are in {@code docs/relax.md}.
 *
 * @param frames as they were given
 * @param results one for each frame
 */
@Internal
public record RelaxTables(List<ParticleFrame> frames, List<Relaxation> results) {
  public static final String RELAXED = "relaxed";

  private static final String ENERGY = "energy";

  public static final List<String> NAMES = List.of(ENERGY, RELAXED);

  public void addSummary(Rows rows) {
    rows.text("frames").count(frames.size()).endRow();
    rows.text("particles").count(frames.stream().mapToLong(ParticleFrame::size).sum()).endRow();
    addEnergies(rows);
  }

  /** The summary's rows after the counts. */
  public void addEnergies(Rows rows) {
    double[] curve = meanCurve();
    rows.text("first_dimensionless_energy").measured(curve[0]).endRow();
    rows.text("last_dimensionless_energy").measured(curve[curve.length - 1]).endRow();
    double move = results.stream().mapToDouble(one -> one.last().largestMove()).max().orElse(0);
    rows.text("last_largest_move").measured(move).endRow();
    rows.text("least_dihedral").measured(leastDihedral(curve.length - 1)).endRow();
    rows.text("largest_dihedral").measured(largestDihedral(curve.length - 1)).endRow();
  }

  /** After a step and over all frames, or NaN if none has a simplex. */
  public double leastDihedral(int step) {
    return known(step, Step::leastDihedral).min().orElse(Double.NaN);
  }

  public double largestDihedral(int step) {
    return known(step, Step::largestDihedral).max().orElse(Double.NaN);
  }

  private DoubleStream known(int step, ToDoubleFunction<Step> angle) {
    return results.stream()
        .map(result -> result.steps().get(step))
        .mapToDouble(angle)
        .filter(Double::isFinite);
  }

  /** The dimensionless energy of each step, as a mean over the frames. */
  public double[] meanCurve() {
    double[] curve = new double[results.get(0).steps().size()];
    for (Relaxation result : results) {
      Arrays.setAll(curve, i -> curve[i] + result.steps().get(i).dimensionless() / results.size());
    }
    return curve;
  }

  public Table energy() {
    return new Table(
        ENERGY,
        List.of(
            "frame",
            "step",
            ENERGY,
            "dimensionless_energy",
            "largest_move",
            "rms_move",
            "least_dihedral",
            "largest_dihedral"),
        rows -> {
          for (int f = 0; f < frames.size(); f++) {
            int number = 0;
            for (Step step : results.get(f).steps()) {
              rows.count(frames.get(f).frame()).count(number++);
              rows.measured(step.energy()).measured(step.dimensionless());
              rows.measured(step.largestMove()).measured(step.rmsMove());
              rows.measured(step.leastDihedral()).measured(step.largestDihedral()).endRow();
            }
          }
        });
  }

  public List<ParticleFrame> relaxedFrames() {
    return IntStream.range(0, frames.size()).mapToObj(this::relaxedFrame).toList();
  }

  private ParticleFrame relaxedFrame(int f) {
    ParticleFrame old = frames.get(f);
    PointCloud cloud =
        new PointCloud(
            old.cloud().dimension(), results.get(f).centers(), null, old.cloud().lattice());
    return new ParticleFrame(
        old.frame(), cloud, old.particles(), old.types(), old.flatAxis(), old.level());
  }

  /** The input's tracks, with each spot at its new place. */
  public Table centers(Tracks input) {
    Map<String, List<Spot>> spots = new HashMap<>();
    for (ParticleFrame frame : relaxedFrames()) {
      for (int i = 0; i < frame.size(); i++) {
        double[] place = frame.center(i);
        spots
            .computeIfAbsent(frame.particles().get(i), name -> new ArrayList<>())
            .add(new Spot(frame.frame(), place[0], place[1], place[2], frame.types().get(i)));
      }
    }
    List<Track> moved =
        input.list().stream()
            .map(track -> new Track(track.name(), track.parent(), spots.get(track.name())))
            .toList();
    Table table = TracksTable.of(Tracks.of(moved, input.unit()));
    return new Table(RELAXED, table.columns(), table.content(), table.saver());
  }
}
