package medusa.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.reading.Archive;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.text.SafeXml;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** The field values of an Office Open XML workbook (ECMA-376, part 1, section 18). */
@Internal
public final class XlsxWorkbook implements Workbook {
  private static final int MOST_ROWS = 1_048_576;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Archive archive;
  private final ReadLog log;
  private final Progress progress;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> sheetParts = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final Map<String, String> sheetPartById = new HashMap<>();
  private String stringsPart;

  public XlsxWorkbook(Archive archive, ReadLog log, Progress progress) throws IOException {
    this.archive = archive;
    this.log = log;
    this.progress = progress;
    parse("xl/_rels/workbook.xml.rels", this::readRelations);
    parse("xl/workbook.xml", this::readSheets);
    if (stringsPart != null && archive.has(stringsPart)) {
      parse(stringsPart, this::readStrings);
    }
  }

  private <T> T parse(String part, Function<SafeXml, T> parser) throws IOException {
    try (InputStream in = archive.read(part)) {
      return parser.apply(new SafeXml(in, archive.size(part), log, progress));
    }
  }

  private Void readRelations(SafeXml xml) {
    while (xml.next()) {
      String type = Objects.toString(xml.attribute("Type"), "");
      String target = Objects.toString(xml.attribute("Target"), "");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      if (type.endsWith("/worksheet")) {
        sheetPartById.put(xml.attribute("Id"), part);
      } else if (type.endsWith("/sharedStrings")) {
        stringsPart = part;
      }
      InputLimits.checkSheets(sheetPartById.size(), log);
    }
    return null;
  }

  private Void readSheets(SafeXml xml) {
    while (xml.next()) {
      String part = xml.name().equals("sheet") ? sheetPartById.remove(xml.attribute("id")) : null;
      if (part != null) {
        String state = Objects.toString(xml.attribute("state"), "visible");
        sheets.add(
            new Sheet(Objects.toString(xml.attribute("name"), ""), !state.equals("visible")));
        sheetParts.add(part);
      }
    }
    return null;
  }

  private Void readStrings(SafeXml xml) {
    long size = 0;
    while (xml.next()) {
      if (xml.name().equals("si")) {
        String text = richText(xml);
        strings.add(text);
        size += text.length() + 1;
        InputLimits.checkWorkbookText(size, strings.size(), log);
      }
    }
    return null;
  }

  /** The runs of text within the current element, without the phonetic guides. */
  private String richText(SafeXml xml) {
    StringBuilder text = new StringBuilder();
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.name().equals("t")) {
        text.append(xml.text());
      } else if (xml.name().equals("rPh")) {
        xml.text();
      }
      if (text.length() > InputLimits.LINE_LENGTH) {
        throw InputLimits.lineTooLong(log, 0);
      }
    }
    if (text.indexOf("_x") < 0) {
      return text.toString();
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  public <T> T read(int sheet, Function<RowReader, T> consumer) throws IOException {
    return parse(sheetParts.get(sheet), xml -> consumer.apply(new SheetXml(xml)));
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  /** A row or field that does not state its place follows the one before it. */
  private final class SheetXml implements RowReader {
    private final SafeXml xml;
    private int number;

    SheetXml(SafeXml xml) {
      this.xml = xml;
    }

    @Override
    public boolean next(SheetLines lines) {
      while (xml.next()) {
        if (xml.name().equals("row")) {
          String stated = xml.attribute("r");
          number = stated == null ? number + 1 : whole(stated);
          lines.start(number);
          int column = -1;
          for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("c")) {
              String place = xml.attribute("r");
              column = place == null ? column + 1 : column(place);
              readField(lines, column);
            }
          }
          if (number == MOST_ROWS && column > 0) {
            lines.warnOfFullSheet();
          }
          return true;
        }
      }
      return false;
    }

    /** "AB12" is in column 27. */
    private static int column(String place) {
      int column = 0;
      for (int i = 0; i < Math.min(4, place.length()) && place.charAt(i) >= 'A'; i++) {
        column = 26 * column + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
      }
      return column - 1;
    }

    private void readField(SheetLines lines, int column) {
      String type = Objects.toString(xml.attribute("t"), "n");
      String value = "";
      String formula = null;
      for (int outer = xml.depth(); xml.nextWithin(outer); ) {
        switch (xml.name()) {
          case "v" -> value = xml.text();
          case "is" -> value = richText(xml);
          case "f" -> formula = xml.text();
          default -> {}
        }
      }
      if (!value.isEmpty()) {
        lines.put(column, type.equals("s") ? sharedString(value) : plain(type, value));
      } else if (formula != null && type.equals("n")) {
        lines.putUncomputed(column, formula);
      }
    }

    private static String plain(String type, String value) {
      if (type.equals("b")) {
        return value.equals("0") ? "FALSE" : "TRUE";
      }
      return value;
    }

    private String sharedString(String value) {
      int index = whole(value);
      if (index >= strings.size()) {
        throw damaged();
      }
      return strings.get(index);
    }

    private int whole(String text) {
      try {
        int value = Integer.parseInt(text.strip());
        if (value >= 0) {
          return value;
        }
        throw damaged();
      } catch (NumberFormatException e) {
        throw damaged();
      }
    }

    private BadInputException damaged() {
      return log.error("the workbook is damaged near row %d. Save it again.", number);
    }
  }
}
