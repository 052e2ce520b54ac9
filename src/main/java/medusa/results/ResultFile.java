package medusa.results;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import medusa.results.Table.Saver;
import medusa.work.Internal;

/**
 * One file of a run.
 *
 * @param path within the run's folder, with forward slashes and no spaces
 * @param opening how the file begins if no one but Medusa would begin it so, and else empty
 */
@Internal
public record ResultFile(String path, String opening, Saver saver) {
  public static ResultFile of(Table table) {
    return new ResultFile(
        table.name() + ".csv", String.join(",", table.columns()) + "\n", table.saver());
  }

  /** Pages and figures, from their texts by path. */
  public static List<ResultFile> ofTexts(Map<String, String> texts) {
    return texts.entrySet().stream()
        .map(text -> ofText(text.getKey(), "", text::getValue))
        .toList();
  }

  /** The text is made when the file is saved. */
  public static ResultFile ofText(String path, String opening, Supplier<String> text) {
    return new ResultFile(
        path,
        opening,
        (files, target, progress) ->
            files.write(target, out -> out.write(text.get().getBytes(StandardCharsets.UTF_8))));
  }
}
