package medusa.imagej.windows;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import medusa.imagej.viewer.TypeColors;
import medusa.spacetime.Snapshot.Cell;

/**
 * A center, an outline or a contact on one slice.
 *
 * @param cells one, or the two of a contact
 * @param pixels its corners, with the first pixel's center at 0,0
 * @param offSlice whether it is the center of a cell that is cut here, but lies nearer to another
 *     slice or outside the box
 */
record SliceMark(OverlayPart part, List<Cell> cells, List<double[]> pixels, boolean offSlice) {
  /** All marks on a slice. A projection has no outlines, which would lie on top of each other. */
  static List<SliceMark> on(int slice, ImageSlices slices, CrossSection section) {
    List<SliceMark> marks = new ArrayList<>();
    for (int i = 0; i < section.size(); i++) {
      if (!holdsAll(slices) || section.keepsHeight(i)) {
        addCell(i, slice, slices, section, marks);
      }
    }
    double height = slices.height(slice);
    for (int[] contact : section.contacts()) {
      if (holdsAll(slices) || section.meets(contact, height)) {
        List<Cell> pair = List.of(section.cell(contact[0]), section.cell(contact[1]));
        SliceMark mark = atCenters(OverlayPart.CONTACTS, pair, slices, false);
        boolean ofCopies = section.isCopy(contact[0]) && section.isCopy(contact[1]);
        if (!ofCopies || !holdsAll(slices) && slices.overlaps(mark.pixels())) {
          marks.add(mark);
        }
      }
    }
    return marks;
  }

  private static boolean holdsAll(ImageSlices slices) {
    return slices.isFlat() || slices.isProjection();
  }

  private static void addCell(
      int index, int slice, ImageSlices slices, CrossSection section, List<SliceMark> marks) {
    Cell cell = section.cell(index);
    double z = slices.isFlat() ? cell.z() : slices.height(slice);
    List<double[]> outline = slices.isProjection() ? List.of() : section.outline(index, z);
    List<double[]> pixels = outline.stream().map(p -> slices.pixel(p[0], p[1])).toList();
    if (section.isCopy(index) && !slices.overlaps(pixels)) {
      return;
    }
    if (!outline.isEmpty()) {
      marks.add(new SliceMark(OverlayPart.OUTLINES, List.of(cell), pixels, false));
    }
    // A cell beyond the last slice may have its copy on the first.
    boolean replacesOriginal =
        !section.keepsHeight(index) && slices.overlaps(List.of(slices.pixel(cell.x(), cell.y())));
    boolean here =
        (holdsAll(slices) || slices.sliceOf(cell) == slice)
            && (!section.isCopy(index) || replacesOriginal);
    if (here || !outline.isEmpty()) {
      marks.add(atCenters(OverlayPart.CENTERS, List.of(cell), slices, !here));
    }
  }

  private static SliceMark atCenters(
      OverlayPart part, List<Cell> cells, ImageSlices slices, boolean offSlice) {
    return new SliceMark(
        part, cells, cells.stream().map(c -> slices.pixel(c.x(), c.y())).toList(), offSlice);
  }

  boolean joinsTypes() {
    return !cells.get(0).type().equals(cells.get(cells.size() - 1).type());
  }

  Color color(TypeColors colors) {
    return joinsTypes() ? TypeColors.MIXED : colors.of(cells.get(0).type());
  }
}
