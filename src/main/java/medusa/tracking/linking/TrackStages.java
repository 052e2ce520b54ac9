package medusa.tracking.linking;

/**
 * Sorts spots into a few stages by how far along their track the nearest event lies, looking either
 * back or ahead. An event is a division, a loose end, or the end of the movie.
 */
final class TrackStages {
  /** Stages 0, 1 and 2 are 0, 1 and more frames from a loose end. */
  static final int ESTABLISHED = 2;

  /** In the first or last frame, where nothing tells a cell from a false detection. */
  static final int UNSEEN = 3;

  /** Then come 0, 1, 2 to 3, 4 to 7, 8 to 15 and more frames from a division. */
  private static final int AFTER_DIVISION = 4;

  /** Where the mother's lifetime is known, the stage is the age in quarters of that instead. */
  private static final int IN_CYCLE = AFTER_DIVISION + 6;

  static final int COUNT = IN_CYCLE + 9;

  private final byte[] stages;
  private final int[] ages;

  /** 0 on a track that no division bounds, else the mother's lifetime, or -1 if that is unknown. */
  private final int[] cycles;

  private final int[] sisters;

  TrackStages(int spots) {
    sisters = new int[spots];
    stages = new byte[spots];
    ages = new int[spots];
    cycles = new int[spots];
  }

  /** The stages of all spots, looking ahead. */
  static TrackStages ahead(SpotFrames frames, Links links) {
    TrackStages stages = new TrackStages(links.size());
    for (int id = links.size() - 1; id >= 0; id--) {
      if (links.after(id) == Links.NONE) {
        stages.begin(id, id >= frames.firstId(frames.count() - 1));
      } else if (links.divides(id)) {
        stages.set(id, 0, -1);
      } else {
        stages.extend(id, links.after(id));
      }
    }
    return stages;
  }

  /** Finds a spot's stage looking back. That of its predecessor must be known. */
  void lookBack(SpotFrames frames, Links links, int id) {
    int before = links.before(id);
    if (before == Links.NONE) {
      begin(id, id < frames.firstId(1));
      sisters[id] = Links.NONE;
    } else if (links.divides(before)) {
      set(id, 0, cycles[before] == 0 ? -1 : ages[before] + 1);
      sisters[id] = links.after(before) == id ? links.second(before) : links.after(before);
    } else {
      extend(id, before);
      sisters[id] = sisters[before];
    }
  }

  private void begin(int id, boolean unseen) {
    ages[id] = unseen ? ESTABLISHED : 0;
    stages[id] = (byte) (unseen ? UNSEEN : 0);
  }

  private void extend(int id, int neighbor) {
    set(id, ages[neighbor] + 1, cycles[neighbor]);
  }

  private void set(int id, int age, int cycle) {
    ages[id] = age;
    cycles[id] = cycle;
    if (cycle == 0) {
      stages[id] = (byte) Math.min(age, ESTABLISHED);
    } else if (cycle < 0 || age < ESTABLISHED) {
      stages[id] =
          (byte) Math.min(IN_CYCLE - 1, AFTER_DIVISION + 32 - Integer.numberOfLeadingZeros(age));
    } else {
      stages[id] = (byte) Math.min(COUNT - 1, IN_CYCLE + 4L * (age + 1) / cycle);
    }
  }

  int of(int id) {
    return stages[id];
  }

  /** Looking back, the first spot of the sister of this spot's track, if it has one. */
  int sister(int id) {
    return sisters[id];
  }

  /** Whether the track runs on from this spot for longer than a false detection would. */
  boolean lasts(int id) {
    return stages[id] >= ESTABLISHED;
  }
}
