package medusa.analysis.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.persistence.Barcode;
import medusa.persistence.Homology;
import medusa.persistence.ImageReduction;
import medusa.persistence.ImageReduction.Part;
import medusa.persistence.ReductionTrace;
import medusa.spacetime.Medusa;
import medusa.work.Progress;

/** The types' image barcodes, in as many dimensions as the limit allows. */
record ImageBarcodes(Map<String, Barcode> byType, List<Integer> dimensions) {
  static ImageBarcodes of(
      Medusa medusa,
      ReductionTrace ofTypes,
      ReductionTrace ofAll,
      long limit,
      int threads,
      Progress progress) {
    List<Homology> own = medusa.types().stream().map(medusa::homology).toList();
    List<Part> parts = new ArrayList<>();
    List<Integer> dimensions = new ArrayList<>();
    long left = limit;
    // Cavities first, since they tell a lumen from engulfment.
    for (int dimension : medusa.dimension() == 2 ? List.of(1, 0) : List.of(2, 0, 1)) {
      List<Part> needed =
          IntStream.range(0, own.size())
              .filter(type -> own.get(type).barcode().dimension(dimension).size() > 0)
              .mapToObj(type -> new Part(type, dimension))
              .toList();
      long cofaces = (long) needed.size() * medusa.lifetimes().simplexCount(dimension + 1);
      if (needed.isEmpty() || cofaces <= left && ofTypes.hasNewCycles(dimension)) {
        left -= cofaces;
        parts.addAll(needed);
        dimensions.add(dimension);
      }
    }
    // Voids need to be prepared and clusters are quick, so the threads end together this way.
    parts.sort(Comparator.comparingInt(part -> (part.dimension() + 2) % 3));
    List<Homology> imageBarcodes = ImageReduction.of(own, ofTypes, ofAll, parts, threads, progress);
    Map<String, Barcode> byType = new LinkedHashMap<>();
    medusa.types().forEach(type -> byType.put(type, imageBarcodes.get(byType.size()).barcode()));
    return new ImageBarcodes(byType, dimensions.stream().sorted().toList());
  }
}
