package medusa.pipeline.study;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.io.image.ImageSets;
import medusa.io.image.ImageSets.Movie;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;

/** Makes a movie of each series in a study's images, and one movie of each set of files. */
final class StudySeries {
  static final String OPTION = "series";

  private final ImageSets sets = new ImageSets();
  private final Set<List<Object>> taken = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final List<StudyMovie> movies = new ArrayList<>();
  private final ReadLog log;
  private int parts;

  private StudySeries(ReadLog log) {
    this.log = log;
  }

  /** The entries have names of their own, and so have the movies. */
  static List<StudyMovie> of(List<StudyMovie> entries, ReadLog log) {
    StudySeries study = new StudySeries(log);
    entries.forEach(entry -> study.names.add(entry.name()));
    // A microscope's file may list TIFFs beside it, which do not point back to it.
    entries.stream()
        .filter(entry -> !entry.path().toString().matches("(?is).*\\.tiff?"))
        .forEach(study::held);
    entries.forEach(study::add);
    if (study.parts > 0) {
      log.note(
          "As their metadata says, %s part of another file's movie.",
          study.parts == 1 ? "1 file is" : study.parts + " files are");
    }
    return study.movies;
  }

  private List<Movie> held(StudyMovie entry) {
    boolean tracks =
        Files.isDirectory(entry.path())
            && (entry.isResult() || MovieFolder.holdsTracks(entry.path()));
    return tracks ? List.of() : sets.moviesAt(entry.path());
  }

  private void add(StudyMovie entry) {
    List<Movie> held = held(entry);
    String chosen = entry.options().getOrDefault(OPTION, "");
    if (!chosen.isEmpty() && !held.isEmpty() && sets.seriesAt(entry.path()) > 1) {
      sets.movieAt(entry.path(), chosen).ifPresent(movie -> isNew(movie, entry));
      movies.add(entry);
      return;
    }
    // For any other movie, a sheet's column of this name notes a series of experiments.
    if (held.isEmpty()) {
      movies.add(with(entry, entry.name(), ""));
      return;
    }
    List<Movie> fresh = held.stream().filter(movie -> isNew(movie, entry)).toList();
    parts += fresh.isEmpty() ? 1 : 0;
    if (held.size() > 1 && !fresh.isEmpty()) {
      log.note("%s holds %d series, and each is a movie.", entry.path(), held.size());
    }
    for (Movie movie : fresh) {
      movies.add(
          held.size() == 1
              ? with(entry, entry.name(), "")
              : with(entry, name(entry, movie, held), String.valueOf(movie.number())));
      Study.checkSize(movies.size(), log);
    }
  }

  /** A folder may well hold all files of a set, but a sheet that lists them is mistaken. */
  private boolean isNew(Movie movie, StudyMovie entry) {
    boolean isNew = taken.add(List.of(movie.id(), entry.condition()));
    if (!isNew && !entry.place().isEmpty()) {
      throw new BadInputException(
          "%s: \"%s\" is part of a movie that an earlier row lists. Keep one row, since a specimen must count once."
              .formatted(entry.place(), entry.path()));
    }
    return isNew;
  }

  private String name(StudyMovie entry, Movie movie, List<Movie> held) {
    boolean own =
        !movie.name().isBlank()
            && held.stream().filter(other -> other.name().equals(movie.name())).count() == 1;
    String name = entry.name() + "_" + (own ? movie.name() : OPTION + movie.number());
    while (!names.add(name)) {
      name += "_" + movie.number();
    }
    return name;
  }

  private static StudyMovie with(StudyMovie entry, String name, String series) {
    Map<String, String> options = new HashMap<>(entry.options());
    options.put(OPTION, series);
    options.remove(OPTION, "");
    return new StudyMovie(
        name, entry.condition(), entry.block(), entry.path(), Map.copyOf(options), entry.place());
  }
}
