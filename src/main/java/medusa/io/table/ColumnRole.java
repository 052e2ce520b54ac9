package medusa.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What a column can hold, with the {@link ColumnHeading#key() keys} that say so, the best one
 * first.
 */
enum ColumnRole {
  X(axis("x") + " cellcol cellcolumn centroidcol colcentroid"),
  Y(axis("y") + " cellrow centroidrow rowcentroid"),
  Z(axis("z")),
  FRAME(
      numbered("frame timepoint")
          + " framei cmsoframeid spotframe timeindex timeframe timestep tp t time step positiont"
          + " post tpos tposition "
          + ColumnRole.CLOCKS),
  SLICE(numbered("slice")),
  TRACK(
      numbered("track tracklet trajectory traj particle")
          + " tid spottrackid ntrack idtrack idoftrack tracknb "
          + numbered("celltrack trk")),
  CELL(numbered("cell nucleus object")),
  SPOT(numbered("spot node") + " id"),
  LABEL(numbered("label") + " name"),
  PARENT_TRACK(numbered("parenttrack mothertrack parenttracklet")),
  PARENT(
      numbered("parent mother parentspot parentcell mothercell parentlabel parentnode predecessor")
          + " parents"),
  TYPE(
      "type celltype typeid celltypeid typename class cellclass classid classname classification"
          + " fate cellfate identity cellidentity phenotype population tissue kind species"),

  /** The size. These are the names of radii and diameters, and {@link SizeColumn} knows more. */
  RADIUS(
      "radius radii particleradius sphereradius beadradius spotradius rad r diameter diameters"
          + " particlediameter spherediameter beaddiameter diam"),
  SOURCE("spotsourceid sourcespotid linktargetidssourcespotid sourceid source"),
  TARGET("spottargetid targetspotid linktargetidstargetspotid targetid target"),
  SPECIMEN(
      numbered(
          "specimen embryo organoid spheroid animal fish sample movie video well fov field position"
              + " series scene file image originalimage dataset replicate experiment site")),
  /** What may have been tracked apart, besides the types. */
  CHANNEL(numbered("channel ch color colour fluorophore") + " cid"),

  /** The group of a specimen, in a column that the user names. */
  CONDITION(),
  /** Likewise its block, such as its litter. */
  BLOCK(),

  /** The frame of the parent, where ids are numbered anew in each frame. */
  PARENT_FRAME(),

  /** A label that tells sisters apart where they share a track. */
  DAUGHTER();

  /**
   * What x and y together add to a header's score, which otherwise counts its roles. It is more
   * than four times their number, so no other roles outweigh it.
   */
  static final int POSITION_SCORE = 100;

  /** The keys that say that a column holds times and not frames. */
  static final String CLOCKS =
      "timemin timesec timeh tmin timestamp elapsedtime elapsed minutes minute seconds hours hpf"
          + " timemins timeminutes timeseconds timems timehr timehrs timehours hour mcs";

  private final List<String> keys;

  ColumnRole(String keys) {
    this.keys = List.of(keys.split(" "));
  }

  ColumnRole() {
    keys = List.of();
  }

  private static String axis(String axis) {
    List<String> keys = new ArrayList<>(List.of(axis));
    String words =
        "position pos coordinate coordinates coord centroid center centre location loc"
            + " locationcenter centerofmass com c spotposition cellposition nucleusposition"
            + " areashapecenter centerofhomogeneousmass centerofimagemass cellcenter cellcentre"
            + " cellcentroid cellpos cellcom nucleuscenter nucleuscentroid";
    for (String word : words.split(" ")) {
      keys.addAll(List.of(word + axis, axis + word));
    }
    keys.addAll(List.of(axis + "m", "position" + axis + "referenceframe"));
    // The first is what remains of "Centroid X µm" in a wrong encoding.
    keys.addAll(
        List.of(
            "centroid" + axis + "m",
            "cell" + axis + "com",
            "cmso" + axis + "coord",
            "cell" + axis));
    return String.join(" ", keys);
  }

  private static String numbered(String nouns) {
    List<String> keys = new ArrayList<>();
    for (String noun : nouns.split(" ")) {
      for (String end : List.of("", "id", "n", "no", "nr", "num", "number", "index", "idx")) {
        keys.add(noun + end);
      }
      keys.addAll(List.of(noun + "name", noun + "label"));
    }
    return String.join(" ", keys);
  }

  /** 0 for the best name, more for worse ones, and -1 if the heading is not of this role. */
  int rank(ColumnHeading heading) {
    return keys.indexOf(heading.key());
  }

  /**
   * The roles of this heading. A heading such as Mastodon's "Spot position" stands for several
   * columns, and suggests the roles of all.
   */
  static Set<ColumnRole> suggestedBy(ColumnHeading heading) {
    Set<ColumnRole> roles = EnumSet.noneOf(ColumnRole.class);
    for (ColumnRole role : values()) {
      if (role != SPECIMEN && role != CHANNEL && role != RADIUS && role.rank(heading) >= 0) {
        roles.add(role);
      }
    }
    if (TableDialect.holdsPositions(heading)) {
      roles.addAll(List.of(X, Y));
    } else if (heading.key().equals("linktargetids")) {
      roles.addAll(List.of(SOURCE, TARGET));
    }
    return roles;
  }
}
