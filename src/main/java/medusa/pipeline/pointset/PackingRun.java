package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import medusa.analysis.Finding;
import medusa.analysis.packing.DiameterEstimate;
import medusa.analysis.packing.DistinctParticles;
import medusa.analysis.packing.Packing;
import medusa.analysis.packing.Packing.Settings;
import medusa.analysis.packing.PackingFindings;
import medusa.analysis.packing.PackingSeries;
import medusa.delaunay.ParticleFrame;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.pipeline.input.LinkingStep;
import medusa.report.PackingReport;
import medusa.results.ResultFile;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.tables.PackingTables;
import medusa.voronoi.WalledPacking;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/** The job of {@code packing}: from the centers of spheres to their crystal order. */
@Internal
public final class PackingRun extends PointSetRun<PackingRun.Found> {
  public static final String KERNEL = "0.005";
  public static final String PROBE = "4";

  private static final String MOTION =
      "The particles have tracks. For their strain, the contacts that they gain and lose, and the"
          + " pores between them, run sorting on the same input.";

  private static final double WIDEST_KERNEL = 0.05;
  private static final double WIDEST_PROBE = 20;

  /** A given diameter may be this many times the estimate. The work grows with its ninth power. */
  private static final double MOST_OVERLAP = 1.5;

  /**
   * The lengths of the analysis.
   *
   * @param diameter that of the spheres, or NaN to estimate it
   * @param kernel the width of the Gaussian around a crystal's pairs, in diameters
   * @param probe the radius of the empty ball that marks the surface, in diameters
   */
  public record Options(PointSetOptions common, double diameter, double kernel, double probe) {
    public Options {
      if (kernel > WIDEST_KERNEL) {
        throw OptionValues.refusal("kernel", "a share of the diameter up to 0.05", kernel);
      }
      if (probe < 1 || probe > WIDEST_PROBE) {
        throw OptionValues.refusal("probe", "from 1 to 20 diameters", probe);
      }
    }
  }

  /** The packing of each frame, with the tables of the frames, the particles and the grains. */
  public record Found(
      Particles particles, PackingSeries series, Table frames, Table scores, Table grains) {}

  private final Options options;

  public PackingRun(Options options, RunLog log) {
    super("packing", PackingTables.NAMES, options.common, log);
    this.options = options;
  }

  @Override
  Optional<String> reportFile() {
    return Optional.of(PackingReport.FILE);
  }

  @Override
  Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    if (!common.input().isImage()) {
      parameters.put(
          "diameter",
          Double.isNaN(options.diameter) ? OptionValues.AUTO : Words.exact(options.diameter));
    }
    parameters.put("kernel", Words.exact(options.kernel));
    parameters.put("probe", Words.exact(options.probe));
    return parameters;
  }

  @Override
  Outcome<Found> compute(Particles particles, Transcript told) {
    List<DistinctParticles> distinct =
        EachFrame.sideBySide(
            particles.hasStatedRadii() ? particles.framesWithRadii() : particles.frames(),
            threads,
            "Looking for duplicates",
            told,
            (frame, own, progress) -> DistinctParticles.of(frame));
    DistinctParticles.warnings(distinct).forEach(told::warn);
    List<ParticleFrame> frames = distinct.stream().map(DistinctParticles::frame).toList();
    Settings settings = new Settings(settleDiameter(frames, told), options.kernel, options.probe);
    List<Packing> packings =
        TilingRefusal.guard(
            () ->
                EachFrame.map(
                    frames,
                    threads,
                    told,
                    (frame, own, progress) -> Packing.of(frame.cloud(), settings, own, progress)),
            "The 4-fold cover of " + EachFrame.largest(frames),
            "Crop the sample.",
            log);
    PackingSeries series = new PackingSeries(frames, packings, settings);
    PackingFindings findings = new PackingFindings(series);
    told.tell(Finding.sentences(findings.findings()), findings.doubts());
    Optional<WallReport> walls =
        particles.walls().exist()
            ? Optional.of(
                WallReport.of(frames, particles.walls(), settings.diameter(), threads, told))
            : Optional.empty();
    List<WalledPacking> walled = walls.map(WallReport::packings).orElse(List.of());
    List<String> ofWalls = walls.map(WallReport::sentences).orElse(List.of());
    told.tell(ofWalls, walls.map(WallReport::warnings).orElse(List.of()));
    if (frames.size() > 1 && !LinkingStep.isBare(particles.tracked().tracks())) {
      told.say(MOTION);
    }
    List<ResultFile> files = new ArrayList<>(List.of(ResultFile.of(PackingTables.pairs(series))));
    if (saves()) {
      Map<String, String> stated = new LinkedHashMap<>(particles.tracked().settings());
      stated.putAll(parameters());
      files.addAll(
          ResultFile.ofTexts(
              PackingReport.files(
                  series, walled, ofWalls, new Summary(stated).title(), stated, told.warnings())));
    }
    Found found =
        new Found(
            particles,
            series,
            PackingTables.frames(series, walled),
            PackingTables.particles(series, walled),
            PackingTables.grains(series));
    List<Table> tables = new ArrayList<>(List.of(found.frames, found.scores, found.grains));
    walls.ifPresent(report -> tables.addAll(report.tables()));
    return new Outcome<>(
        found,
        rows -> {
          PackingTables.addSummary(series, rows);
          walls.ifPresent(report -> report.addRows(rows));
        },
        tables,
        files);
  }

  private double settleDiameter(List<ParticleFrame> frames, RunLog user) {
    double diameter = options.diameter;
    OptionalDouble estimate =
        DiameterEstimate.estimate(
            frames.stream().map(ParticleFrame::cloud).toList(), threads, user);
    if (Double.isNaN(diameter)) {
      double found =
          estimate.orElseThrow(
              () ->
                  new BadInputException(
                      "No frame has two particles at different places, so there is no packing."));
      user.say(
          "The diameter is taken as %s, the commonest distance between neighbors."
              .formatted(Words.rounded(found)));
      return found;
    }
    double ratio = diameter / estimate.orElse(diameter);
    String mismatch =
        "--diameter is %s, but neighbors are mostly %s apart."
            .formatted(Words.exact(diameter), Words.rounded(estimate.orElse(diameter)));
    if (ratio > MOST_OVERLAP) {
      throw new BadInputException(mismatch + " Check its unit, or leave the option out.");
    }
    if (Math.abs(ratio - 1) > 2 * options.kernel) {
      user.warn(
          mismatch
              + " The shares by holes miss a crystal of that spacing. To count it, leave the option"
              + " out.");
    }
    return diameter;
  }
}
