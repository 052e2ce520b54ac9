package medusa.io.image;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.image.ImageAxes.Axis;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.TiffPage;

/**
 * Reads the array shape that Python's tifffile puts into a TIFF's description. StarDist, Cellpose
 * and napari save through tifffile.
 */
final class ArrayShape {
  private static final Pattern SHAPE =
      Pattern.compile("(?:\"shape\": ?\\[|^shape=\\()(\\d{1,9}(?:, ?\\d{1,9}){1,15})[])]");

  private static final Pattern AXES = Pattern.compile("\"axes\": ?\"(\\w+)\"");
  static final char UNNAMED = '?';

  /** The axes that are assumed where a file leaves 0, 1, 2 or 3 of them unnamed. */
  private static final List<String> GUESSES = List.of("", "Z", "TZ", "TZC");

  private ArrayShape() {}

  static boolean isIn(String description) {
    return SHAPE.matcher(description).find();
  }

  /**
   * With {@code samplesAreAxis}, the samples of a page are one more axis, which need not be
   * channels.
   */
  static TiffLayout read(
      String description, TiffPage page, int pages, boolean samplesAreAxis, ReadLog log) {
    List<Axis> axes = stated(description);
    int within = axes.size();
    double values = 1;
    while (within > 0 && values < (double) page.width * page.height * page.samples) {
      values *= axes.get(--within).size();
    }
    ImageAxes outer = new ImageAxes(axes.subList(0, within));
    StoredImage.checkPlaneCount(outer.planes(), log);
    if (values != (double) page.width * page.height * page.samples || outer.planes() == 0) {
      // A program that cropped or converted the image has kept the old description.
      return new TiffLayout(ImageAxes.standard(1, pages, 1));
    }
    // When tifffile appends arrays to a file, the description covers only one of them.
    int calls = (int) Math.max(1, pages / outer.planes());
    ImageAxes all = ImageAxes.NONE.then(UNNAMED, calls).then(outer);
    if (!samplesAreAxis) {
      return new TiffLayout(named(all, page.samples > 1, log));
    }
    List<Axis> list = named(all.then(axes.get(within).letter(), page.samples), false, log).list();
    ImageAxes ofPages = new ImageAxes(list.subList(0, list.size() - 1));
    return new TiffLayout(ofPages, list.get(list.size() - 1).letter());
  }

  private static List<Axis> stated(String description) {
    String[] sizes = SHAPE.matcher(description).results().findFirst().get().group(1).split(", ?");
    Matcher found = AXES.matcher(description);
    String letters = found.find() && found.group(1).length() == sizes.length ? found.group(1) : "";
    List<Axis> axes = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      char letter = letters.isEmpty() ? UNNAMED : letters.charAt(i);
      letter = letter == 'S' ? ImageAxes.CHANNEL : "TZC".indexOf(letter) < 0 ? UNNAMED : letter;
      axes.add(new Axis(letter, Integer.parseInt(sizes[i])));
    }
    // In the shape (T, 1, Y, X), the axis of length 1 is z, so the first is time.
    if (letters.isEmpty() && sizes.length == 4 && axes.get(1).size() == 1) {
      axes.set(0, new Axis(ImageAxes.TIME, axes.get(0).size()));
    }
    return new ArrayList<>(new ImageAxes(axes).list());
  }

  /** Gives each axis without a name the likeliest letter that is still free. */
  static ImageAxes named(ImageAxes axes, boolean hasChannels, ReadLog log) {
    int unnamed = (int) axes.list().stream().filter(axis -> axis.letter() == UNNAMED).count();
    StringBuilder free = new StringBuilder();
    for (char letter : (hasChannels ? "TZ" : "TZC").toCharArray()) {
      free.append(axes.size(letter) == 1 ? letter : "");
    }
    if (unnamed > free.length()) {
      throw log.error(
          "its array has more axes than time, z, channel, y and x. Save one movie to a file.");
    }
    boolean usual = free.indexOf(GUESSES.get(unnamed)) >= 0;
    String guess = usual ? GUESSES.get(unnamed) : free.substring(0, unnamed);
    ImageAxes named = ImageAxes.NONE;
    int next = 0;
    for (Axis axis : axes.list()) {
      named =
          named.then(axis.letter() == UNNAMED ? guess.charAt(next++) : axis.letter(), axis.size());
    }
    if (unnamed > 1) {
      log.warnOfGuessedAxes("%s, since the file does not name them.", named);
    }
    return named;
  }
}
