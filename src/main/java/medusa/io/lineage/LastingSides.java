package medusa.io.lineage;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Quantile;

/**
 * Tells on which side of a cutoff each spot's level lies, so that noise changes no side, and a
 * lasting change does. A cell is surely on a side while the median of five of its levels lies clear
 * of the cutoff, by more than the noise. It stays on that side, also through a division, until it
 * is surely on the other.
 */
final class LastingSides {
  private static final int WINDOW = 5;

  /** Fewer levels than this show nothing that lasts. */
  private static final int FEWEST = 3;

  /** In standard deviations of the noise. That of the window's median is about half of one. */
  private static final double MARGIN = 1.5;

  /** The median size of a - 2b + c, where the three are normal with a standard deviation of 1. */
  private static final double MEDIAN_BEND = 0.6745 * Math.sqrt(6);

  private static final int LONGEST_LAG = 4;

  /** One track's levels less the cutoff, and its sides: 1 above, -1 below, and 0 while unknown. */
  private static final class Course {
    final double[] excess;
    final int[] sides;
    Course mother;

    /** The sum of the sides on which its daughters surely begin. */
    int votes;

    Course(double[] excess) {
      this.excess = excess;
      sides = new int[excess.length];
    }

    int inherited() {
      return mother == null || mother.sides.length == 0 ? 0 : mother.sides[mother.sides.length - 1];
    }

    boolean isOpen() {
      return sides.length > 0 && sides[0] == 0;
    }
  }

  private final Map<String, Course> courses = new LinkedHashMap<>();
  private final double above;
  private final double below;

  /** The function gives a track's levels, without those that are not known. */
  LastingSides(Tracks tracks, Function<Track, double[]> levels, double cutoff) {
    List<Track> mothersFirst = new ArrayList<>(tracks.list());
    mothersFirst.sort(Comparator.comparingInt(track -> track.first().frame()));
    for (Track track : mothersFirst) {
      double[] excess = levels.apply(track).clone();
      Arrays.setAll(excess, i -> excess[i] - cutoff);
      Course course = new Course(excess);
      course.mother = courses.get(track.parent());
      courses.put(track.name(), course);
    }
    // Bright cells vary more than dim ones, so each side has its own margin.
    above = margin(true);
    below = -margin(false);
    courses.values().forEach(this::follow);
    settleOpen();
  }

  /** Whether the level at this index, among the known ones of a track, counts as above. */
  boolean isAbove(Track track, int index) {
    return courses.get(track.name()).sides[index] > 0;
  }

  /**
   * Noise that lasts for several frames is hardly lessened by a median, and needs a wider margin.
   */
  private double margin(boolean ofAbove) {
    double slow = noise(ofAbove, LONGEST_LAG);
    double fast = noise(ofAbove, 1);
    return MARGIN * slow * (slow >= 2 * fast ? 2 : Math.max(1, slow / fast));
  }

  /**
   * From second differences, which a steady rise does not change, and their median, which a few
   * steps do not. They span up to so many frames to either side, as far as a track is long.
   */
  private double noise(boolean ofAbove, int longestLag) {
    TDoubleArrayList bends = new TDoubleArrayList();
    for (Course course : courses.values()) {
      double[] excess = course.excess;
      int lag = Math.max(1, Math.min(longestLag, excess.length / 10));
      for (int i = lag; i + lag < excess.length; i++) {
        if (excess[i - lag] + excess[i] + excess[i + lag] >= 0 == ofAbove) {
          bends.add(Math.abs(excess[i - lag] - 2 * excess[i] + excess[i + lag]));
        }
      }
    }
    return bends.isEmpty() ? 0 : Quantile.lowerMedian(bends.toArray()) / MEDIAN_BEND;
  }

  private void follow(Course course) {
    int count = course.excess.length;
    int side = course.inherited();
    int settled = 0;
    double[] window = new double[Math.min(WINDOW, count)];
    for (int i = 0; i < count && count >= FEWEST; i++) {
      int start = Math.max(0, Math.min(i - WINDOW / 2, count - window.length));
      System.arraycopy(course.excess, start, window, 0, window.length);
      Arrays.sort(window);
      int sure =
          window[(window.length - 1) / 2] >= above ? 1 : window[window.length / 2] < below ? -1 : 0;
      if (sure != 0) {
        if (side == 0 && isClear(course.excess, 0, crossing(course.excess, 0, i, -sure), -sure)) {
          side = -sure;
        }
        int change = side == -sure ? crossing(course.excess, settled, i, side) : settled;
        Arrays.fill(course.sides, settled, change, side);
        Arrays.fill(course.sides, change, i + 1, sure);
        side = sure;
        settled = i + 1;
      }
    }
    Arrays.fill(course.sides, settled, count, side);
    int change = crossing(course.excess, settled, count, side);
    if (side != 0 && isClear(course.excess, change, count, -side)) {
      Arrays.fill(course.sides, change, count, -side);
    }
  }

  /**
   * Whether the levels at a track's start or end lie on a side by three standard errors, though no
   * five of them are sure. None counts for more than three times the noise.
   */
  private boolean isClear(double[] excess, int first, int end, int side) {
    double limit = 2 * (side > 0 ? above : -below);
    double sum = Arrays.stream(excess, first, end).map(each -> Math.min(side * each, limit)).sum();
    return end - first >= FEWEST && sum > limit * Math.sqrt(end - first);
  }

  /** The index from first to last at which the levels leave their side most clearly. */
  private static int crossing(double[] excess, int first, int last, int side) {
    int best = first;
    double most = 0;
    double sum = 0;
    for (int i = first; i < last; i++) {
      sum += side * excess[i];
      if (sum > most) {
        most = sum;
        best = i + 1;
      }
    }
    return best;
  }

  /** A track that is never sure takes the side of its daughters, its mother, or else its median. */
  private void settleOpen() {
    List<Course> all = List.copyOf(courses.values());
    for (int i = all.size() - 1; i >= 0; i--) {
      Course course = all.get(i);
      if (course.isOpen()) {
        Arrays.fill(course.sides, Integer.signum(course.votes));
      }
      if (course.mother != null && course.sides.length > 0) {
        course.mother.votes += course.sides[0];
      }
    }
    for (Course course : all) {
      if (course.isOpen()) {
        int own =
            Quantile.lowerMedian(course.excess) + Quantile.upperMedian(course.excess) >= 0 ? 1 : -1;
        Arrays.fill(course.sides, course.inherited() == 0 ? own : course.inherited());
      }
    }
  }
}
