package medusa.analysis.events;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.spacetime.Medusa;
import medusa.spacetime.Medusa.Absence;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/**
 * The tracks of a medusa, numbered in their order. Each is a run of trajectories, one for each type
 * that the track has in turn. A frame interval has the number of the frame at which it starts.
 */
final class TrackLifetimes {
  static final int NONE = -1;

  /** In frame intervals. Breaking ties moves an event by far less. */
  private static final double INSTANT = 1e-6;

  private final Trajectories trajectories;
  private final double[] times;
  private final int[] types;
  private final int[] trackOfTrajectory;
  private final int[] firstTrajectories;
  private final String[] names;
  private final int[] firstFrames;
  private final int[] lastFrames;
  private final int[] mothers;
  private final boolean[] divides;
  private final List<Absence> absences;

  TrackLifetimes(Tracks tracks, Medusa medusa) {
    trajectories = medusa.trajectories();
    times = new double[trajectories.frameCount()];
    Arrays.setAll(times, trajectories::frameNumber);
    types = medusa.typeNumbers();
    absences = medusa.absences();
    trackOfTrajectory = new int[trajectories.count()];
    Map<String, Integer> numbers = new HashMap<>();
    TIntArrayList firsts = new TIntArrayList();
    for (int trajectory = 0; trajectory < trackOfTrajectory.length; trajectory++) {
      if (numbers.putIfAbsent(trajectory(trajectory).track(), firsts.size()) == null) {
        firsts.add(trajectory);
      }
      trackOfTrajectory[trajectory] = firsts.size() - 1;
    }
    names = new String[firsts.size()];
    firsts.add(trackOfTrajectory.length);
    firstTrajectories = firsts.toArray();
    firstFrames = new int[names.length];
    lastFrames = new int[names.length];
    Arrays.setAll(names, track -> trajectory(firstTrajectory(track)).track());
    Arrays.setAll(firstFrames, track -> trajectory(firstTrajectory(track)).firstFrame());
    Arrays.setAll(lastFrames, track -> lastFrameOfTrajectory(lastTrajectory(track)));
    mothers = new int[names.length];
    divides = new boolean[names.length];
    Arrays.fill(mothers, NONE);
    for (Track track : tracks.list()) {
      if (!track.parent().isEmpty()) {
        int mother = numbers.get(track.parent());
        mothers[numbers.get(track.name())] = mother;
        divides[mother] = true;
      }
    }
  }

  int frameCount() {
    return times.length;
  }

  double time(int frame) {
    return times[frame];
  }

  /** The last frame that is not after a time within the movie. */
  int frameAt(double time) {
    int guess = (int) Math.min(time - times[0], times.length - 1);
    return times[guess] <= time ? guess : trajectories.frameAt(time);
  }

  /** The length of an interval, which is 0 after the last frame. */
  double length(int interval) {
    return times[Math.min(interval + 1, times.length - 1)] - times[interval];
  }

  /** Times in an interval that are at most this far apart count as one. */
  double instant(int interval) {
    return INSTANT * length(interval);
  }

  int trackCount() {
    return names.length;
  }

  String name(int track) {
    return names[track];
  }

  /** For a daughter, her mother's last frame. */
  int firstFrame(int track) {
    return firstFrames[track];
  }

  int lastFrame(int track) {
    return lastFrames[track];
  }

  int mother(int track) {
    return mothers[track];
  }

  boolean divides(int track) {
    return divides[track];
  }

  int firstTrajectory(int track) {
    return firstTrajectories[track];
  }

  int lastTrajectory(int track) {
    return firstTrajectories[track + 1] - 1;
  }

  /** A track's trajectory during an interval. */
  int trajectoryIn(int track, int interval) {
    int low = firstTrajectory(track);
    int high = lastTrajectory(track);
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (trajectory(middle).firstFrame() <= interval) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** When trajectories are hidden. */
  List<Absence> absences() {
    return absences;
  }

  int trajectoryCount() {
    return trackOfTrajectory.length;
  }

  Trajectory trajectory(int trajectory) {
    return trajectories.get(trajectory);
  }

  int trackOf(int trajectory) {
    return trackOfTrajectory[trajectory];
  }

  /** The index of its type, or {@link #NONE}. */
  int typeOf(int trajectory) {
    return types[trajectory];
  }

  int lastFrameOfTrajectory(int trajectory) {
    return trajectory(trajectory).lastFrame();
  }
}
