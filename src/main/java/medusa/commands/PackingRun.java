package medusa.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import medusa.analysis.comparison.Outcome;
import medusa.analysis.packing.DiameterEstimate;
import medusa.analysis.packing.Packing;
import medusa.analysis.packing.Packing.Settings;
import medusa.analysis.packing.PackingSeries;
import medusa.delaunay.ParticleFrame;
import medusa.report.PackingReport;
import medusa.results.ResultFile;
import medusa.results.Summary;
import medusa.results.tables.PackingTables;
import medusa.work.BadInputException;
import medusa.work.Words;

/** One run of {@code packing}. */
final class PackingRun extends PointSetRun {
  static final String KERNEL = "0.005";
  static final String PROBE = "4";

  private static final double WIDEST_KERNEL = 0.05;
  private static final double WIDEST_PROBE = 20;

  /** A given diameter may be this many times the estimate. The work grows with its ninth power. */
  private static final double MOST_OVERLAP = 1.5;

  private final double diameter;
  private final double kernel;
  private final double probe;
  private final boolean viewing;
  private final boolean offering;

  /** Checks the options. The folder may be null. */
  PackingRun(
      Input input, Given given, Path folder, boolean viewing, boolean offering, Frontend frontend) {
    super(
        "packing",
        PackingTables.NAMES,
        input,
        input.isImage() ? given : given.without("diameter"),
        folder,
        frontend);
    this.viewing = viewing;
    this.offering = offering;
    diameter = input.isImage() ? Double.NaN : given.length("diameter");
    kernel = given.has("kernel") ? given.length("kernel") : Double.parseDouble(KERNEL);
    probe = given.has("probe") ? given.length("probe") : Double.parseDouble(PROBE);
    if (kernel > WIDEST_KERNEL) {
      throw Option.refusal("kernel", "a share of the diameter up to 0.05", given.text("kernel"));
    }
    if (probe < 1 || probe > WIDEST_PROBE) {
      throw Option.refusal("probe", "from 1 to 20 diameters", given.text("probe"));
    }
  }

  @Override
  Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    if (!input.isImage()) {
      parameters.put("diameter", Double.isNaN(diameter) ? Numbers.AUTO : Words.exact(diameter));
    }
    parameters.put("kernel", Words.exact(kernel));
    parameters.put("probe", Words.exact(probe));
    return parameters;
  }

  @Override
  Outcome compute(Particles particles, Transcript told) {
    List<ParticleFrame> frames =
        particles.tracked().radii().estimated() ? particles.frames() : particles.framesWithRadii();
    Settings settings = new Settings(settleDiameter(frames, told), kernel, probe);
    List<Packing> packings =
        TooLarge.guard(
            () ->
                Frames.map(
                    frames,
                    threads,
                    told,
                    (frame, own, progress) -> Packing.of(frame.cloud(), settings, own, progress)),
            "The 4-fold cover of " + Frames.largest(frames),
            "Crop the sample.",
            frontend);
    PackingSeries series = new PackingSeries(frames, packings, settings);
    told.tell(series.sentences(), series.doubts());
    List<ResultFile> files = new ArrayList<>(List.of(ResultFile.of(PackingTables.pairs(series))));
    if (folder != null) {
      Map<String, String> stated = new LinkedHashMap<>(particles.tracked().settings());
      stated.putAll(parameters());
      files.addAll(
          ResultFile.ofTexts(
              PackingReport.files(series, new Summary(stated).title(), stated, told.warnings())));
    }
    return new Outcome(
        rows -> PackingTables.addSummary(series, rows),
        List.of(PackingTables.frames(series), PackingTables.particles(series)),
        files,
        () -> show(particles, series));
  }

  private void show(Particles particles, PackingSeries series) {
    if (viewing) {
      ScoreView.show(
          particles,
          series.frames(),
          series.packings().stream().map(Packing::scores).toList(),
          series.settings().diameter(),
          frontend);
    }
    if (offering && folder != null) {
      frontend.offer(folder.resolve(PackingReport.FILE));
    }
  }

  private double settleDiameter(List<ParticleFrame> frames, Frontend user) {
    OptionalDouble estimate =
        DiameterEstimate.estimate(frames.stream().map(ParticleFrame::cloud).toList(), user);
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
    if (Math.abs(ratio - 1) > 2 * kernel) {
      user.warn(
          mismatch + " A crystal of that spacing is missed. To find it, leave the option out.");
    }
    return diameter;
  }
}
