package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import medusa.work.Progress;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated tissues, of which it is known what each channel shows. */
class ChannelRolesTest {
  /** The roles as the channels of nuclei, then those of types. */
  record Staining(String roles, Scene... channels) {
    String judged() {
      SearchSettings search =
          Scene.search(DetectionMethod.AUTO, StainedTissue.DIAMETER, false)
              .in(IntStream.range(0, channels.length).boxed().toList());
      ChannelRoles found = ChannelRoles.of(new Stack(List.of(channels)), search, 1, Progress.NONE);
      return found.nuclei() + " " + found.types();
    }
  }

  private record Stack(List<Scene> scenes) implements FrameSource {
    @Override
    public int frames() {
      return 1;
    }

    @Override
    public int channels() {
      return scenes.size();
    }

    @Override
    public RandomAccessibleInterval<? extends RealType<?>> frame(int channel, int frame) {
      return scenes.get(channel).frame(0, 0);
    }

    @Override
    public double[] voxel() {
      return scenes.get(0).voxel();
    }
  }

  static Map<String, Staining> stainings(StainedTissue tissue) {
    IntToDoubleFunction left = cell -> tissue.isLeft(cell, 0.5) ? 1 : 0;
    IntToDoubleFunction rare = cell -> cell % 12 == 0 ? 1 : 0;
    Scene all = tissue.nuclei(cell -> 1);
    Scene one = tissue.nuclei(left);
    Scene other = tissue.nuclei(cell -> 1 - left.applyAsDouble(cell));
    Scene few = tissue.nuclei(rare);
    Scene membranes = tissue.membranes(cell -> 1);
    Map<String, Staining> cases = new LinkedHashMap<>();
    String each = "[0, 1] [0, 1]";
    cases.put("two types", new Staining(each, one, other));
    cases.put(
        "a rare type", new Staining(each, few, tissue.nuclei(c -> 1 - rare.applyAsDouble(c))));
    cases.put(
        "bleed-through",
        new Staining(
            each,
            tissue.nuclei(cell -> 0.2 + 0.8 * left.applyAsDouble(cell)),
            tissue.nuclei(cell -> 1 - 0.8 * left.applyAsDouble(cell))));
    cases.put("a missing type", new Staining(each, all, tissue.nuclei(cell -> 0)));
    cases.put("two types and membranes", new Staining(each, one, other, membranes));
    cases.put("two types and a marker", new Staining(each, one, other, few));
    cases.put("membranes", new Staining("[1] []", membranes, all));
    cases.put("cytoplasm", new Staining("[0] []", all, tissue.cytoplasm(left)));
    cases.put("granules", new Staining("[0] []", all, tissue.granules(left)));
    cases.put("a marker", new Staining("[1] [0]", one, all));
    cases.put("a rare marker", new Staining("[0] [1]", all, few));
    cases.put(
        "a marker with background",
        new Staining("[0] [1]", all, tissue.nuclei(cell -> 0.5 + 2 * left.applyAsDouble(cell))));
    cases.put("a marker for each type", new Staining("[0] [1, 2]", all, one, other));
    cases.put("markers that overlap", new Staining("[0] []", all, one, few));
    double width = tissue.cells.stream().mapToDouble(cell -> cell.center()[0]).max().orElseThrow();
    cases.put(
        "all nuclei again, fading",
        new Staining(
            "[0] []", all, tissue.nuclei(c -> 2 - 1.7 * tissue.cells.get(c).center()[0] / width)));
    return cases;
  }

  @ParameterizedTest
  @CsvSource({"2, 1.3, 0.05", "2, 2, 0.15", "3, 1.4, 0.15"})
  void rolesAreThoseOfTheStains(int dimension, double spacing, double noise) {
    stainings(new StainedTissue(dimension, spacing, noise, 2))
        .forEach((name, staining) -> assertEquals(staining.roles, staining.judged(), name));
  }
}
