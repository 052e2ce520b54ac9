package medusa.results.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.features.Feature;
import medusa.analysis.features.Feature.Shape;
import medusa.analysis.grains.GrainField;
import medusa.analysis.grains.GrainMotion;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.analysis.tissue.ModelKind;
import medusa.kinetic.Trajectories;
import medusa.persistence.Bar;
import medusa.spacetime.ComplexReplay;
import medusa.work.Internal;

/**
 * All that the windows show of one movie's analysis, whether it is fresh or was read from a folder.
 * It does not hold the medusa, which can take gigabytes.
 *
 * @param title the movie's name
 * @param timeline frame by frame, first for all cells and then for each type
 * @param bands where the shuffles put the measures
 * @param barcodes by type, after those of all cells
 * @param sentences those of the findings, which are all that a folder keeps of them
 * @param grains empty unless the tracks were taken as particles
 */
@Internal
public record SavedAnalysis(
    String title,
    ComplexReplay replay,
    ModelKind modelKind,
    List<TimelineRow> timeline,
    List<ChanceBand> bands,
    Map<String, List<Bar>> barcodes,
    List<NamedFeature> features,
    List<String> sentences,
    Optional<GrainField> grains) {

  public static SavedAnalysis of(String title, SortingResult result) {
    Map<String, List<Bar>> barcodes = new LinkedHashMap<>();
    result.barcodes().forEach((type, barcode) -> barcodes.put(type, barcode.stream().toList()));
    List<NamedFeature> features = new ArrayList<>();
    for (Feature feature : result.features().list()) {
      features.add(named(features.size() + 1, feature, result.medusa().trajectories()));
    }
    return new SavedAnalysis(
        title,
        new ComplexReplay(result.model().tracks(), result.model().radius()),
        result.modelKind(),
        result.timeline(),
        result.chance().bands(),
        barcodes,
        features,
        result.sentences(),
        result.grains().map(GrainMotion::field));
  }

  private static NamedFeature named(int number, Feature feature, Trajectories cells) {
    Shape shape = feature.shape();
    return new NamedFeature(
        number,
        feature.type(),
        feature.bar(),
        names(feature.birthCells(), cells),
        names(feature.deathCells(), cells),
        shape == null ? Double.NaN : shape.frame(),
        shape == null ? List.of() : names(shape.cells(), cells),
        shape == null ? List.of() : names(shape.inner(), cells),
        shape == null ? Double.NaN : shape.emptyShare());
  }

  private static List<String> names(int[] numbers, Trajectories cells) {
    return Arrays.stream(numbers).mapToObj(cell -> cells.get(cell).track()).toList();
  }
}
