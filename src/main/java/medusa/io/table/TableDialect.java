package medusa.io.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The program that wrote a table, told from its header, and what it means by its columns. */
enum TableDialect {
  PLAIN(""),
  TRACKMATE("TrackMate's table of spots"),
  MASTODON("Mastodon's table of spots"),
  IMARIS("Imaris's table of positions"),
  BTRACK("btrack's table of tracks"),
  TRACKPY("trackpy's table of particles"),
  ILASTIK("ilastik's table of objects"),
  CELLPROFILER("CellProfiler's table of objects"),
  QUPATH("QuPath's table of measurements"),
  MTRACKJ("MTrackJ's table of points"),
  ICY("Icy's table of tracks"),
  MORPHEUS("a table of Morpheus's logger"),
  ACDC("Cell-ACDC's table of cells"),
  HARMONY("Harmony's table of objects"),

  /** Columns such as axis-0 of napari and centroid-0 of scikit-image, which end with y and x. */
  ARRAY_AXES("a table of array axes, as napari and scikit-image write it"),

  /** No header, but track, t, (z), y, x. */
  NAPARI_TRACKS("napari's array of tracks");

  private static final String ARRAY_AXIS = "(axis|centroid)\\d";
  private static final String ILASTIK_AXIS = "(objectcenter|centeroftheobject|regioncenter)";
  private static final String PROFILER_AXIS = ".*(location|areashape)center";
  private static final Pattern POSITIONS =
      Pattern.compile(
          String.join("|", "spotposition", ARRAY_AXIS, ILASTIK_AXIS + "0", PROFILER_AXIS + "x"));

  /** The columns that Imaris adds to every table. All others are the user's labels. */
  private static final Pattern IMARIS_OWN =
      Pattern.compile(
          "|.*position[xyz].*|centerof.*|unit|category|collection|time(index)?|birth|death|parent"
              + "|(track|cell|nucleus|spot|surface|vesicle|filament|object|parent)?id|image|channel|level|depth|name|original.*|referenceframe|surpassobject"
              + "|unnamed\\d+");

  /** CellProfiler's metadata that tell one movie from the next. */
  private static final Pattern PROFILER_MOVIE =
      Pattern.compile(
          "(image)?(groupnumber|metadata(plate|well|site|position|fov|field|series|movie)(id)?)");

  private final String title;

  TableDialect(String title) {
    this.title = title;
  }

  static TableDialect of(List<ColumnHeading> headings) {
    Set<String> keys = headings.stream().map(ColumnHeading::key).collect(Collectors.toSet());
    if (keys.contains("spotpositionx")) {
      return MASTODON;
    } else if (keys.contains("collection") && has(keys, "category|unit") || isTrimmedImaris(keys)) {
      return IMARIS;
    } else if (keys.contains("trackid") && has(keys, "position[xt]")
        || has(keys, "spotid|id") && has(keys, "quality") && has(keys, "radius|r|trackid")
        || keys.containsAll(Set.of("spotid", "trackid", "frame"))) {
      return TRACKMATE;
    }
    return ofInstruments(keys, headings);
  }

  private static TableDialect ofInstruments(Set<String> keys, List<ColumnHeading> headings) {
    if (isQupath(keys)) {
      return QUPATH;
    } else if (keys.containsAll(Set.of("tid", "pid", "x", "y"))) {
      return MTRACKJ;
    } else if (keys.contains("group") && headings.get(0).text().equals(IcyRows.TRACK)) {
      return ICY;
    } else if (keys.contains("time")
        && headings.stream().anyMatch(each -> each.text().equals("cell.center.x"))) {
      return MORPHEUS;
    } else if (keys.containsAll(Set.of("framei", "cellid", "xcentroid"))) {
      return ACDC;
    } else if (keys.containsAll(Set.of("row", "column", "field", "objectno", "positionx"))) {
      return HARMONY;
    }
    return ofOthers(keys);
  }

  /** Its exporter lets the user choose the columns. */
  private static boolean isQupath(Set<String> keys) {
    long own =
        Stream.of("image", "objectid", "objecttype", "name", "class(ification)?", "parent", "roi")
            .filter(pattern -> has(keys, pattern))
            .count();
    return has(keys, "centroidxm?")
        && own > 1
        && (has(keys, "roi|objecttype") || !has(keys, "centroidzm?|z|frame.*|t|time|track.*"));
  }

  private static TableDialect ofOthers(Set<String> keys) {
    if (keys.containsAll(Set.of("id", "t", "parent", "root"))) {
      return BTRACK;
    } else if (keys.containsAll(Set.of("frame", "particle", "mass"))) {
      return TRACKPY;
    } else if (keys.contains("imagenumber") && has(keys, PROFILER_AXIS + "x")) {
      return CELLPROFILER;
    } else if (keys.contains("x")) {
      return PLAIN;
    } else if (has(keys, ILASTIK_AXIS + "0")) {
      return ILASTIK;
    }
    return has(keys, "(axis|centroid)0") && has(keys, "(axis|centroid)1") ? ARRAY_AXES : PLAIN;
  }

  private static boolean isTrimmedImaris(Set<String> keys) {
    return keys.containsAll(Set.of("time", "trackid"))
        && has(keys, "positionx.*")
        && !keys.contains("frame");
  }

  private static boolean has(Set<String> keys, String pattern) {
    return keys.stream().anyMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  /**
   * Whether the heading is a program's own name for a position, which no {@link ColumnRole} lists.
   */
  static boolean holdsPositions(ColumnHeading heading) {
    return POSITIONS.matcher(heading.key()).matches();
  }

  String title() {
    return title;
  }

  /** Whether a track is a whole lineage, which holds several spots at once after a division. */
  boolean tracksAreLineages() {
    return this == TRACKMATE || this == MASTODON || this == IMARIS || this == CELLPROFILER;
  }

  /** Whether the program saves the links in a table of their own, under any name. */
  boolean hasLinksApart() {
    return this == TRACKMATE || this == MASTODON;
  }

  /** Whether z is the number of a slice, counted from 0. */
  boolean countsSlices() {
    return this == QUPATH || this == ICY;
  }

  /** Whether the column names specimens under a name that only this program uses. */
  boolean namesSpecimens(ColumnHeading heading) {
    return this == CELLPROFILER && PROFILER_MOVIE.matcher(heading.key()).matches()
        || this == HARMONY && heading.key().matches("row|column");
  }

  /** Whether the column says something else than its name suggests. */
  boolean misleads(ColumnHeading heading) {
    return switch (this) {
      case QUPATH -> heading.key().equals("objecttype");
      // Its positions are within the well, and so join the fields.
      case HARMONY -> heading.key().matches("field|objectno");
      // These number the objects of each image anew.
      case CELLPROFILER -> heading.key().endsWith("objectnumber");
      case ILASTIK -> heading.key().startsWith("labelimage");
      default -> false;
    };
  }

  /** How to get the positions, if a program's table lacks them altogether. */
  static Optional<String> wayToPositions(List<ColumnHeading> headings) {
    Set<String> keys = headings.stream().map(ColumnHeading::key).collect(Collectors.toSet());
    if (keys.containsAll(Set.of("sourceframe", "sourcelabel", "targetlabel"))) {
      return Optional.of(
          "These are Trackastra's links. Save its result as masks or as GEFF, and name that"
              + " folder");
    } else if (keys.containsAll(Set.of("imagenumber", "objectnumber"))
        && !has(keys, ".*(cent|location|position).*x")) {
      return Optional.of("Export Location_Center_X and Location_Center_Y from CellProfiler too");
    } else if (keys.containsAll(Set.of("unit", "category", "id"))
        && !has(keys, "x|.*position.*x.*")) {
      return Optional.of("Export the statistic Position from Imaris");
    }
    return Optional.empty();
  }

  /** Whether the column's texts are needed, though it has no role. */
  boolean needs(ColumnHeading heading) {
    return holdsLabels(heading) || this == ACDC && heading.key().matches("relativeid|relationship");
  }

  /** Whether a column holds labels that the user gave in the program. */
  boolean holdsLabels(ColumnHeading heading) {
    return switch (this) {
      case IMARIS -> !IMARIS_OWN.matcher(heading.key()).matches() || isForeign(heading);
      case MASTODON -> heading.index() > 1 && MastodonRows.isTagSet(heading.text());
      default -> false;
    };
  }

  private static boolean isForeign(ColumnHeading heading) {
    return heading.key().isEmpty() && !heading.text().isEmpty();
  }

  /**
   * Adds the roles that the names alone would not give. A role that maps to null has no column.
   *
   * @param roles may hold the user's choices, which stay
   */
  void assign(List<ColumnHeading> headings, Map<ColumnRole, ColumnHeading> roles) {
    Assigner to = new Assigner(headings, roles);
    switch (this) {
      case IMARIS -> {
        to.give(ColumnRole.TRACK, "trackid", "parent");
        to.give(ColumnRole.FRAME, "timeindex", "time", "birth");
        to.deny(ColumnRole.PARENT, ColumnRole.CELL, ColumnRole.LABEL);
      }
      case MASTODON -> to.deny(ColumnRole.LABEL);
      case BTRACK -> {
        to.give(ColumnRole.TRACK, "id");
        to.give(ColumnRole.PARENT_TRACK, "parent");
      }
      // Its filters save the frame twice, as the index and as a column.
      case TRACKPY -> to.give(ColumnRole.FRAME, "frame");
      case ILASTIK -> {
        to.give(ColumnRole.X, ILASTIK_AXIS + "0");
        to.give(ColumnRole.Y, ILASTIK_AXIS + "1");
        to.give(ColumnRole.Z, ILASTIK_AXIS + "2");
        to.deny(ColumnRole.CELL, ColumnRole.LABEL);
      }
      case CELLPROFILER -> assignCellProfiler(to);
      case QUPATH -> {
        to.give(ColumnRole.Z, "zindex", "zslice");
        // A parent is the region that holds the cell, and a name is mostly its class.
        to.deny(ColumnRole.PARENT, ColumnRole.CELL, ColumnRole.LABEL);
      }
      // Its logger repeats the columns that it adds by itself if the user asks for them too.
      case MORPHEUS -> {
        to.give(ColumnRole.FRAME, "time");
        to.give(ColumnRole.TRACK, "cellid");
        to.deny(ColumnRole.CELL);
      }
      case ACDC -> {
        if (headings.stream().noneMatch(each -> each.key().matches("cellidtree|relationship"))) {
          to.give(ColumnRole.PARENT_TRACK, "parentidtree");
        }
        to.give(ColumnRole.TRACK, "cellid");
      }
      case HARMONY -> {
        to.give(ColumnRole.X, "positionx");
        to.give(ColumnRole.Y, "positiony");
        to.deny(ColumnRole.CELL);
      }
      case ARRAY_AXES -> assignAxes(headings, roles);
      case NAPARI_TRACKS -> assignNapari(headings, roles);
      default -> {}
    }
  }

  private static void assignCellProfiler(Assigner to) {
    to.give(ColumnRole.X, PROFILER_AXIS + "x");
    to.give(ColumnRole.Y, PROFILER_AXIS + "y");
    to.give(ColumnRole.Z, PROFILER_AXIS + "z");
    to.give(ColumnRole.FRAME, "imagenumber");
    to.give(ColumnRole.TRACK, ".*trackobjectslabel\\d*");
    to.give(ColumnRole.PARENT, ".*trackobjectsparentobjectnumber\\d*");
    to.give(ColumnRole.PARENT_FRAME, ".*trackobjectsparentimagenumber\\d*");
    if (to.roles.get(ColumnRole.PARENT) != null) {
      to.give(ColumnRole.SPOT, "objectnumber", ".*numberobjectnumber");
    }
    to.deny(ColumnRole.CELL, ColumnRole.LABEL);
  }

  /** Three axes are z, y and x, unless the table has tracks and nothing else gives their frames. */
  private static void assignAxes(
      List<ColumnHeading> headings, Map<ColumnRole, ColumnHeading> roles) {
    List<ColumnHeading> axes =
        headings.stream()
            .filter(each -> each.key().matches(ARRAY_AXIS) && !roles.containsValue(each))
            .sorted((a, b) -> b.key().compareTo(a.key()))
            .toList();
    boolean tracked = isNamed(ColumnRole.TRACK, headings, roles);
    boolean timed = isNamed(ColumnRole.FRAME, headings, roles);
    List<ColumnRole> order =
        axes.size() == 3 && tracked && !timed
            ? List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.FRAME)
            : List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z, ColumnRole.FRAME);
    List<ColumnRole> open = order.stream().filter(role -> !roles.containsKey(role)).toList();
    if (axes.size() <= open.size()) {
      for (int i = 0; i < axes.size(); i++) {
        roles.put(open.get(i), axes.get(i));
      }
    }
  }

  private static boolean isNamed(
      ColumnRole role, List<ColumnHeading> headings, Map<ColumnRole, ColumnHeading> roles) {
    return roles.containsKey(role) || headings.stream().anyMatch(each -> role.rank(each) >= 0);
  }

  private static void assignNapari(
      List<ColumnHeading> headings, Map<ColumnRole, ColumnHeading> roles) {
    List<ColumnHeading> named = headings.stream().filter(each -> !each.text().isEmpty()).toList();
    List<ColumnRole> order =
        named.size() == 4
            ? List.of(ColumnRole.TRACK, ColumnRole.FRAME, ColumnRole.Y, ColumnRole.X)
            : List.of(ColumnRole.TRACK, ColumnRole.FRAME, ColumnRole.Z, ColumnRole.Y, ColumnRole.X);
    for (int i = 0; i < order.size(); i++) {
      if (!roles.containsKey(order.get(i)) && !roles.containsValue(named.get(i))) {
        roles.put(order.get(i), named.get(i));
      }
    }
  }

  private record Assigner(List<ColumnHeading> headings, Map<ColumnRole, ColumnHeading> roles) {
    /** Gives the role to the first free column that fits the first pattern that any fits. */
    void give(ColumnRole role, String... patterns) {
      for (String pattern : patterns) {
        for (ColumnHeading heading : headings) {
          if (!roles.containsKey(role)
              && !roles.containsValue(heading)
              && heading.key().matches(pattern)) {
            roles.put(role, heading);
          }
        }
      }
    }

    void deny(ColumnRole... denied) {
      for (ColumnRole role : denied) {
        roles.putIfAbsent(role, null);
      }
    }
  }
}
