package medusa.results.saved;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ways in which a spreadsheet saves one of Medusa's tables again. */
enum Spreadsheet {
  SEMICOLONS_AND_DECIMAL_COMMAS(";", numbers(number -> number.replace('.', ','))),
  TABS("\t", field -> field),
  BOM_AND_CRLF(",", field -> field),
  ALL_QUOTED(",", field -> field),
  SORTED(",", field -> field),
  NO_FINAL_LINE_BREAK(",", field -> field),
  CAPITAL_TRUTHS(
      ",", field -> field.matches("true|false") ? field.toUpperCase(Locale.ROOT) : field),
  FIFTEEN_DIGITS(",", digits(15)),
  NINE_DIGITS(",", digits(9)),
  FOUR_DIGITS(",", digits(4)),
  SIX_DECIMALS(",", decimals(6)),
  TWO_DECIMALS(",", decimals(2));

  private final String separator;
  private final UnaryOperator<String> spelling;

  Spreadsheet(String separator, UnaryOperator<String> spelling) {
    this.separator = separator;
    this.spelling = spelling;
  }

  private static UnaryOperator<String> numbers(UnaryOperator<String> change) {
    return field -> field.matches("-?\\d+\\.\\d+(E-?\\d+)?") ? change.apply(field) : field;
  }

  private static UnaryOperator<String> digits(int count) {
    return numbers(number -> new BigDecimal(number).round(new MathContext(count)).toString());
  }

  private static UnaryOperator<String> decimals(int count) {
    return numbers(
        number -> new BigDecimal(number).setScale(count, RoundingMode.HALF_UP).toPlainString());
  }

  void save(Path table) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(table));
    lines.replaceAll(this::line);
    if (this == SORTED) {
      Collections.sort(lines.subList(1, lines.size()));
    }
    String end = this == BOM_AND_CRLF ? "\r\n" : "\n";
    Files.writeString(
        table,
        (this == BOM_AND_CRLF ? "\ufeff" : "")
            + String.join(end, lines)
            + (this == NO_FINAL_LINE_BREAK ? "" : end));
  }

  /** No field of these tables holds a quotation mark. */
  private String line(String line) {
    return Stream.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
        .map(field -> spelling.apply(field.replace("\"", "")))
        .map(field -> this == ALL_QUOTED || field.contains(separator) ? '"' + field + '"' : field)
        .collect(Collectors.joining(separator));
  }
}
