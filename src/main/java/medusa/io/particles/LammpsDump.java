package medusa.io.particles;

import static medusa.io.reading.ReadLog.quote;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import medusa.io.particles.FrameFormat.Header;
import medusa.tracks.StatedBox;

/** The text that LAMMPS writes with {@code dump atom} and {@code dump custom}. */
final class LammpsDump implements FrameFormat {
  private static final String ITEM = "ITEM:";
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern FIRST_ITEM =
      Pattern.compile("(?i)ITEM:\\h*+(TIME|UNITS|NUMBER\\h|BOX\\h|\\w{0,5}$)");

  /** The columns of an old dump, which does not name them. */
  private static final List<String> OLD_COLUMNS = List.of("id", "type", "xs", "ys", "zs");

  private static final Map<String, String> LENGTH_UNITS =
      Map.of(
          "real", "Å",
          "metal", "Å",
          "si", "m",
          "cgs", "cm",
          "electron", "bohr",
          "micro", "µm",
          "nano", "nm");

  private final ParticleLines lines;
  private String unit = "";

  LammpsDump(ParticleLines lines) {
    this.lines = lines;
  }

  static boolean begins(String opening) {
    return FIRST_ITEM.matcher(opening).lookingAt();
  }

  static boolean isItem(String line) {
    return spaced(line).regionMatches(true, 0, ITEM, 0, ITEM.length());
  }

  /** With plain spaces only. Text from a web page or a word processor has other kinds. */
  private static String spaced(String line) {
    return SPACES.matcher(line).replaceAll(" ").strip();
  }

  @Override
  public boolean isAtHeader() {
    return isItem(lines.line().text());
  }

  @Override
  public Header header() {
    lines.checkWholeInHeader();
    int count = -1;
    Long timestep = null;
    StatedBox box = null;
    for (; ; lines.nextInHeader()) {
      List<String> words = item();
      String item = String.join(" ", words).toUpperCase(Locale.ROOT);
      if (item.equals("TIMESTEP") && timestep == null) {
        timestep = timestep();
      } else if (item.equals("NUMBER OF ATOMS") && count < 0) {
        lines.nextInHeader();
        count = lines.count("Correct it");
      } else if (item.startsWith("BOX BOUNDS")) {
        box = DumpBox.read(words.subList(2, words.size()), lines);
      } else if (words.get(0).equalsIgnoreCase("ATOMS")) {
        return header(count, words.subList(1, words.size()), box, timestep);
      } else {
        readOther(item);
      }
    }
  }

  private Header header(int count, List<String> columns, StatedBox box, Long timestep) {
    if (count < 0) {
      throw lines.error("no ITEM: NUMBER OF ATOMS comes before these atoms. Add it.");
    }
    boolean named = !columns.isEmpty();
    return new Header(count, named ? columns : OLD_COLUMNS, named, box, timestep);
  }

  private List<String> item() {
    if (!isAtHeader()) {
      throw lines.error(
          "an ITEM should begin here, but the line is %s. If the frame has more rows than its"
              + " NUMBER OF ATOMS, correct that.",
          quote(lines.line().text().strip()));
    }
    return List.of(spaced(lines.line().text()).substring(ITEM.length()).strip().split(" "));
  }

  private long timestep() {
    lines.nextInHeader();
    String word = lines.fields().text(0);
    if (word.matches("-?\\d{1,18}")) {
      return Long.parseLong(word);
    }
    return Math.round(lines.finite(0, "the timestep"));
  }

  private void readOther(String item) {
    if (item.equals("TIMESTEP") || item.equals("NUMBER OF ATOMS")) {
      throw lines.error(
          "a frame begins here, and the one before is cut off above its atoms. Remove that one.");
    }
    if (item.startsWith("NUMBER OF") || item.startsWith("DIMENSION")) {
      throw lines.error(
          "this dump holds bonds, pairs or a grid, and no atoms. Save one with dump custom.");
    }
    while (lines.peek() != null && !isItem(lines.peek().text())) {
      lines.nextInHeader();
      if (item.equals("UNITS")) {
        unit = LENGTH_UNITS.getOrDefault(lines.fields().text(0), "");
      }
    }
  }

  @Override
  public String title() {
    return "a LAMMPS dump";
  }

  @Override
  public String unit() {
    return unit;
  }
}
