package medusa.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import medusa.io.Decimals;

/** What a column can hold, with the {@link Heading#key() keys} that say so, the best one first. */
enum Role {
  X(axis("x")),
  Y(axis("y")),
  Z(axis("z")),
  FRAME(
      numbered("frame timepoint")
          + " timeindex timeframe timestep tp t time step positiont post tpos tposition"),
  SLICE(numbered("slice")),
  TRACK(numbered("track tracklet trajectory traj particle") + " tid"),
  CELL(numbered("cell nucleus object")),
  SPOT(numbered("spot node") + " id"),
  LABEL(numbered("label") + " name"),
  PARENT_TRACK(numbered("parenttrack mothertrack parenttracklet")),
  PARENT(
      numbered(
          "parent mother parentspot parentcell mothercell parentlabel parentnode predecessor")),
  TYPE(
      "type celltype typeid celltypeid typename class cellclass classid classname classification"
          + " fate cellfate identity cellidentity phenotype population tissue kind species");

  /** What x and y together add to a score. It is more than twice the number of roles. */
  static final int POSITION_SCORE = 100;

  private final List<String> keys;

  Role(String keys) {
    this.keys = List.of(keys.split(" "));
  }

  private static String axis(String axis) {
    List<String> keys = new ArrayList<>(List.of(axis));
    String words =
        "position pos coordinate coordinates coord centroid center centre location loc"
            + " locationcenter centerofmass com c";
    for (String word : words.split(" ")) {
      keys.addAll(List.of(word + axis, axis + word));
    }
    keys.add(axis + "m");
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
  int rank(Heading heading) {
    return keys.indexOf(heading.key());
  }

  /** How much these cells look like the header of a table of spots. */
  static int score(List<String> cells) {
    Set<Role> roles = EnumSet.noneOf(Role.class);
    for (String cell : cells) {
      if (Double.isNaN(Decimals.parse(cell)) && !cell.isEmpty()) {
        Heading heading = Heading.of(0, cell);
        for (Role role : values()) {
          if (role.rank(heading) >= 0) {
            roles.add(role);
          }
        }
      }
    }
    return roles.size() + (roles.contains(X) && roles.contains(Y) ? POSITION_SCORE : 0);
  }
}
