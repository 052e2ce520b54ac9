package medusa.io.particles;

import static medusa.io.reading.FolderListing.nameOf;
import static medusa.io.reading.ReadLog.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.particles.FrameSequenceReader.Position;
import medusa.io.reading.FolderListing;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StepSeries;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;
import medusa.work.Workers;

/**
 * Reads a movie that has a dump or an XYZ file for each step, from a folder or a pattern with *.
 */
@Internal
public final class ParticleSteps {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** The timestep is null where it is not known. */
  private record Step(StepFile file, Long timestep) {}

  private ParticleSteps() {}

  /** Whether the path stands for the files whose names it matches. */
  public static boolean isPattern(Path path) {
    return nameOf(path).contains("*") && !Files.exists(path);
  }

  /** At least one. As in LAMMPS, a * stands for a number, unless no file matches that way. */
  public static List<Path> matching(Path pattern, ReadLog log) throws IOException {
    List<Path> all = FolderListing.files(FolderListing.folderOf(pattern), log);
    for (String star : List.of("\\d+", ".*")) {
      Pattern names =
          Pattern.compile(
              Stream.of(nameOf(pattern).split("\\*+", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(star)));
      List<Path> found = all.stream().filter(f -> names.matcher(nameOf(f)).matches()).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw log.error("no file matches this pattern. Check the folder and the name.");
  }

  public static Imported readPattern(
      Path pattern, ReadOptions options, ReadLog log, Progress progress) throws IOException {
    List<Path> files = matching(pattern, log);
    if (files.stream().noneMatch(file -> new StepFile(file).holdsParticles())) {
      throw log.error(
          "a pattern with * must match LAMMPS dumps or XYZ files, and %s is neither.",
          quote(nameOf(files.get(0))));
    }
    return read(files, options, log, progress);
  }

  /** Empty if the folder holds no such series. */
  public static Optional<Imported> readFolder(
      Path folder, ReadOptions options, ReadLog log, Progress progress) throws IOException {
    List<Path> files = FolderListing.files(folder, log);
    List<List<Path>> series = seriesAmong(files);
    if (series.isEmpty()) {
      return Optional.empty();
    }
    if (series.size() > 1) {
      throw log.error(
          "it holds several series of particle files. Name one by its pattern in this folder: %s.",
          quote(series.stream().map(ParticleSteps::patternOf).toList()));
    }
    List<Path> others = new ArrayList<>(files);
    others.removeAll(Set.copyOf(series.get(0)));
    others.removeIf(file -> !new StepFile(file).holdsParticles());
    if (!others.isEmpty()) {
      log.note(
          "Not read, since their names are not those of the series: %s.",
          quote(others.stream().map(FolderListing::nameOf).toList()));
    }
    return Optional.of(read(series.get(0), options, log, progress));
  }

  /** Whether the folder's particle files are the steps of one movie, and not a specimen each. */
  public static boolean holdsSteps(Path folder) {
    ReadLog log = new ReadLog(folder.toString(), "line");
    try {
      for (List<Path> series : seriesAmong(FolderListing.files(folder, log))) {
        if (new StepFile(series.get(0)).hasOneFrame() && areSteps(series, log)) {
          return true;
        }
      }
      return false;
    } catch (IOException | BadInputException unreadable) {
      return false; // Each file is then read on its own, and named if it is damaged.
    }
  }

  private static boolean areSteps(List<Path> series, ReadLog log) {
    List<Step> dumps =
        withTimesteps(series).stream().filter(step -> step.timestep != null).toList();
    if (dumps.stream().map(Step::timestep).distinct().count() == 1) {
      return false;
    }
    return !dumps.isEmpty()
            && dumps.stream().allMatch(d -> d.file.name().contains(d.timestep.toString()))
        || numbered(series, log).filter(StepSeries::namesSteps).isPresent();
  }

  /** The groups of particle files whose names differ only in numbers, and in being gzipped. */
  private static List<List<Path>> seriesAmong(List<Path> files) {
    Map<String, List<Path>> groups = new TreeMap<>();
    for (Path file : files) {
      String shape = NUMBER.matcher(nameOf(file).replaceFirst("\\.gz$", "")).replaceAll("/");
      if (shape.contains("/")) {
        groups.computeIfAbsent(shape, any -> new ArrayList<>()).add(file);
      }
    }
    return groups.values().stream()
        .filter(group -> group.size() > 1)
        .filter(group -> group.stream().limit(3).anyMatch(f -> new StepFile(f).holdsParticles()))
        .toList();
  }

  /** With a * for each number that changes. */
  private static String patternOf(List<Path> series) {
    String name = nameOf(series.get(0));
    List<List<String>> numbers =
        series.stream()
            .map(file -> NUMBER.matcher(nameOf(file)).results().map(MatchResult::group).toList())
            .toList();
    int[] index = {0};
    return NUMBER
        .matcher(name)
        .replaceAll(
            number -> {
              int at = index[0]++;
              return numbers.stream().allMatch(own -> own.get(at).equals(number.group()))
                  ? number.group()
                  : "*";
            });
  }

  private static List<Step> withTimesteps(List<Path> files) {
    return files.stream()
        .map(StepFile::new)
        .map(file -> new Step(file, file.timestep().orElse(null)))
        .toList();
  }

  /** Empty unless the names of all differ only in one number. */
  private static Optional<StepSeries> numbered(List<Path> files, ReadLog log) {
    return StepSeries.among(files, any -> true, "particle files", log)
        .filter(series -> series.files().size() == files.size());
  }

  /** Dumps go by their timesteps, and XYZ files by the numbers in their names. */
  private static List<Step> inOrder(List<Path> files, ReadLog log) {
    List<Step> steps = withTimesteps(files);
    if (files.size() > 1 && steps.stream().allMatch(step -> step.timestep == null)) {
      return byName(files, log);
    }
    for (Step step : steps) {
      if (step.timestep == null && files.size() > 1) {
        log.warn(
            "%s was left out, since it is no dump with a timestep, or is cut off above its atoms.",
            quote(step.file.name()));
      }
    }
    return steps.stream()
        .filter(step -> step.timestep != null || files.size() == 1)
        .sorted(Comparator.comparing(Step::timestep))
        .toList();
  }

  private static List<Step> byName(List<Path> files, ReadLog log) {
    StepSeries series =
        numbered(files, log)
            .orElseThrow(
                () ->
                    log.error(
                        "the files state no timestep, and names such as %s do not tell their order."
                            + " Give files whose names differ only in the step's number.",
                        quote(files.stream().limit(3).map(FolderListing::nameOf).toList())));
    boolean whole = Arrays.stream(series.steps()).allMatch(step -> step == Math.rint(step));
    List<Step> steps = new ArrayList<>();
    for (Path file : series.files()) {
      Long timestep = whole ? Long.valueOf((long) series.steps()[steps.size()]) : null;
      steps.add(new Step(new StepFile(file), timestep));
    }
    return steps;
  }

  private static Imported read(
      List<Path> files, ReadOptions options, ReadLog log, Progress progress) throws IOException {
    List<Step> steps = inOrder(files, log);
    ParticleLines lines = new ParticleLines();
    FrameFormat format =
        steps.stream().flatMap(step -> step.file.format(lines).stream()).findFirst().orElseThrow();
    log.note(
        "Joined %s, from %s to %s.",
        Words.count(steps.size(), "file"),
        quote(steps.get(0).file.name()),
        quote(steps.get(steps.size() - 1).file.name()));
    FrameSequenceReader reader = new FrameSequenceReader(lines, format, options, log);
    int frames = 0;
    int most = 0;
    for (int i = 0; i < steps.size(); i++) {
      progress.report("Reading", (double) i / steps.size());
      Step step = steps.get(i);
      boolean continues =
          i > 0 && step.timestep != null && step.timestep.equals(steps.get(i - 1).timestep);
      if (continues && frames > 1) {
        throw log.error(
            "%s and %s both begin at timestep %d, and hold a movie each. Name one of them.",
            quote(steps.get(i - 1).file.name()), quote(step.file.name()), step.timestep);
      }
      Position position = new Position(i == steps.size() - 1, continues, step.timestep);
      frames =
          step.file.read(lines, log, Workers.silent(progress), () -> reader.readFile(position));
      if (frames == 0 && !lines.hasBegun()) {
        log.warn("%s is empty, and was left out.", quote(step.file.name()));
      }
      most = Math.max(most, frames);
    }
    if (most > 1 && steps.size() > 1 && format instanceof XyzFile) {
      log.warn(
          "Some files hold several frames. All were joined into one movie, which is wrong if they"
              + " are of different runs.");
    }
    return reader.finish(progress);
  }
}
