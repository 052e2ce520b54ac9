package medusa.analysis.sorting;

import java.util.Optional;
import medusa.analysis.selection.SelectedCells;
import medusa.analysis.tissue.CellModel;

/** Tells where a specimen shows no outside, so that no type can be said to lie inside. */
final class Outside {
  private Outside() {}

  /** Why there is none in the frame of this number, as it follows "since". */
  static Optional<String> missing(CellModel model, SelectedCells selected, int frame) {
    if (selected.cutsTissue()) {
      return Optional.of("the region's edge runs through the tissue, and is not its outside");
    }
    if (model.fillsImage(frame)) {
      return Optional.of("a tissue that fills the image shows no outside");
    }
    return model.isClosedLayer()
        ? Optional.of("a closed layer has no edge, and so no middle")
        : Optional.empty();
  }
}
