package medusa.io.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.io.lineage.RenumberingCheck;
import medusa.io.lineage.TrackNames;
import medusa.io.lineage.TypeNames;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.ReadLog;
import medusa.io.reading.SizeKind;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.SpotRadii;
import medusa.tracks.StatedBox;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** Turns the rows into calibrated spots, and those with one id into a track. */
final class ParticleTracks {
  private final ParticleRows particles;
  private final int[] frames;
  private final CoordinateScale scale;
  private final ReadLog log;
  private final Spot[] spots;

  /** The array holds the number of each frame, in the order of the file. */
  ParticleTracks(ParticleRows particles, int[] frames, CoordinateScale scale, ReadLog log) {
    this.particles = particles;
    this.frames = frames;
    this.scale = scale;
    this.log = log;
    String[] types = types();
    spots = new Spot[particles.size()];
    for (int frame = 0; frame < frames.length; frame++) {
      for (int row = particles.start(frame); row < particles.start(frame + 1); row++) {
        Vector3 position = particles.position(row).scaled(scale.voxel());
        if (!Double.isFinite(position.x() + position.y() + position.z())) {
          throw log.error(
              "a coordinate in frame %d is too large once it is scaled. Correct it or --voxel.",
              frames[frame]);
        }
        spots[row] =
            new Spot(
                frames[frame],
                position.x(),
                position.y(),
                position.z(),
                types[particles.type(row)]);
      }
    }
  }

  /** The type of each code. It also notes the types in the log. */
  private String[] types() {
    String[] types = new String[particles.typeNames().size()];
    Arrays.setAll(types, particles.typeNames()::name);
    int[] counts = new int[types.length];
    IntStream.range(0, particles.size()).forEach(row -> counts[particles.type(row)]++);
    List<String> used =
        IntStream.range(1, types.length)
            .filter(code -> counts[code] > 0)
            .mapToObj(code -> types[code])
            .toList();
    if (!used.isEmpty()) {
      String insteadOfAll = TypeNames.report(used, counts[0], particles.size(), log);
      Arrays.setAll(types, code -> types[code].equals(Spot.ALL_TYPES) ? insteadOfAll : types[code]);
    }
    return types;
  }

  /**
   * Links by id or else by row.
   *
   * @param equalFrames whether all frames have as many rows
   * @param noLinks whether the user wants no links
   * @param idsOnlyName whether the links serve only to name the particles
   */
  Tracks link(
      boolean hasIds,
      boolean equalFrames,
      boolean noLinks,
      boolean idsOnlyName,
      Map<Integer, StatedBox> boxes) {
    if (idsOnlyName || !noLinks && (hasIds || frames.length == 1)) {
      return byId();
    }
    if (noLinks) {
      return loneSpots();
    }
    if (!equalFrames) {
      log.note("There are no ids, and the frames differ in size, so nothing links the particles.");
      return loneSpots();
    }
    log.note("There are no ids, so each row was taken as the same particle in every frame.");
    Tracks tracks = byId();
    RenumberingCheck.check(
        tracks,
        boxes,
        "The order of the rows",
        "give --columns track:none to have them linked anew",
        log);
    return tracks;
  }

  private Tracks byId() {
    int[] ends = new int[particles.idNames().size() + 1];
    for (int row = 0; row < spots.length; row++) {
      ends[particles.id(row) + 1]++;
    }
    Arrays.parallelPrefix(ends, Integer::sum);
    Spot[] grouped = new Spot[spots.length];
    for (int row = 0; row < spots.length; row++) {
      grouped[ends[particles.id(row)]++] = spots[row];
    }
    TrackNames names = null;
    List<Track> tracks = new ArrayList<>();
    for (int id = 1; id < particles.idNames().size(); id++) {
      String name = particles.idNames().name(id);
      if (particles.idNames().number(id) < 0) {
        names = names == null ? new TrackNames(particles.idNames().all()) : names;
        name = names.keep(name);
      }
      if (ends[id] > ends[id - 1]) {
        tracks.add(
            new Track(name, "", List.of(Arrays.copyOfRange(grouped, ends[id - 1], ends[id]))));
      }
    }
    return Tracks.of(tracks, scale.unit());
  }

  private Tracks loneSpots() {
    return Tracks.of(
        IntStream.range(0, spots.length)
            .mapToObj(row -> new Track(String.valueOf(row), "", List.of(spots[row])))
            .toList(),
        scale.unit());
  }

  /** The tracks of these spots, with the radii of their rows. */
  Tracks withRadii(Tracks tracks, SizeKind kind) {
    SpotRadii radii = new SpotRadii();
    double factor = kind.scale(scale.voxel(), log);
    radii.reserve(spots.length);
    for (int row = 0; row < spots.length; row++) {
      radii.put(spots[row], factor * particles.radii().at(row));
    }
    return radii.attachTo(tracks, false);
  }
}
