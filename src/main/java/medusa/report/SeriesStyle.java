package medusa.report;

/**
 * How one type or condition is drawn. Marker and dashes tell it from others without color.
 *
 * @param color for areas
 * @param ink for lines and outlines, which is darker where the color is too pale for them
 * @param dashes a value of {@code stroke-dasharray}
 */
record SeriesStyle(String color, String ink, Marker marker, String dashes) {
  /** A shape around the origin, about 7 wide. */
  enum Marker {
    CIRCLE("m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0z"),
    SQUARE("m-2.8-2.8h5.6v5.6h-5.6z"),
    TRIANGLE("m0-4 3.8 6.6h-7.6z"),
    DIAMOND("m0-4 4 4-4 4-4-4z"),
    WEDGE("m0 4 3.8-6.6h-7.6z"),
    PLUS("m-1.2-4h2.4v2.8h2.8v2.4h-2.8v2.8h-2.4v-2.8h-2.8v-2.4h2.8z"),
    HOURGLASS("m-3.2-3.4h6.4l-6.4 6.8h6.4z"),
    ARROW("m4 0-6.6 3.8v-7.6z");

    private final String outline;

    Marker(String outline) {
      this.outline = outline;
    }

    /** As the data of a path. */
    String at(double x, double y) {
      return "M" + PageText.coordinate(x) + " " + PageText.coordinate(y) + outline;
    }
  }

  /** Appends a line with the given data of a path. */
  Element line(Element parent, String path) {
    return parent
        .child("path")
        .set("d", path)
        .set("fill", "none")
        .set("stroke", ink)
        .set("stroke-width", 1.6)
        .set("stroke-linejoin", "round")
        .set("stroke-dasharray", dashes);
  }

  /** Appends a pale area, such as a band. */
  Element area(Element parent, String path) {
    return parent.child("path").set("d", path).set("fill", color).set("fill-opacity", "0.25");
  }

  /** Appends the marker, at coordinates of the figure. */
  Element mark(Element parent, double x, double y) {
    return parent
        .child("path")
        .set("d", marker.at(x, y))
        .set("fill", color)
        .set("stroke", Palette.INK)
        .set("stroke-width", 0.6);
  }
}
