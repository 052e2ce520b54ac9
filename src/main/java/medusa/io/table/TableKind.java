package medusa.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** What a file holds, as far as its first lines tell. Of a workbook, the first sheet counts. */
@Internal
public enum TableKind {
  SPOTS,

  /** The links, or the statistics of whole tracks, that a tracker saves beside its spots. */
  COMPANION,

  /** Text without rows of numbers. */
  PROSE,

  /** Numbers under other names, an empty file, or no table at all. */
  OTHER;

  /** How TrackMate and Mastodon head the length of a track. */
  private static final List<String> TRACK_LENGTH_KEYS =
      List.of("numberspots", "numberofspotsintrack", "nspots");

  public static TableKind of(Path file) {
    return peek(file, TableKind::of, OTHER);
  }

  private static <T> T peek(Path file, Function<TextRows, T> judge, T ifUnreadable) {
    try {
      return new TableSource.InFile(file, Progress.NONE)
          .peek(ColumnChoices.NONE, new ReadLog("", "line"), (rows, log) -> judge.apply(rows));
    } catch (BadInputException | IOException | UncheckedIOException e) {
      return ifUnreadable; // Its reader will tell what is wrong.
    }
  }

  private static TableKind of(TextRows rows) {
    if (rows.found() == null) {
      return OTHER;
    }
    List<String> header = MastodonRows.unfold(rows).header();
    if (LinkTable.describes(header)) {
      return COMPANION;
    }
    if (rows.found().isKnown()) {
      return SPOTS;
    }
    if (ColumnHeading.all(header).stream()
        .anyMatch(heading -> TRACK_LENGTH_KEYS.contains(heading.key()))) {
      return COMPANION;
    }
    return rows.beginsWithNumbers() ? OTHER : PROSE;
  }

  /** Whether the file is named as a graph of tracks is. */
  public static boolean isGraph(Path file) {
    return CompanionFiles.isGraph(file);
  }

  /** The files beside this one from which its links, or the spots of its links, may be taken. */
  public static List<Path> companions(Path file) {
    CompanionFiles beside = new CompanionFiles(file, List.of(), false, Progress.NONE);
    boolean isCompanion = isGraph(file) || of(file) == COMPANION;
    boolean seeksLinks = peek(file, TableKind::seeksLinks, false);
    return Stream.concat(
            beside.paired().stream()
                .filter(other -> isCompanion || isGraph(other) || isLinks(other)),
            beside.unpaired().stream().filter(other -> seeksLinks && isLinks(other)))
        .toList();
  }

  private static boolean isLinks(Path file) {
    return of(file) == COMPANION;
  }

  private static boolean seeksLinks(TextRows rows) {
    List<ColumnHeading> headings = ColumnHeading.all(MastodonRows.unfold(rows).header());
    return TableDialect.of(headings).hasLinksApart();
  }
}
