package medusa.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import medusa.io.reading.Archive;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.text.SafeXml;
import medusa.work.Internal;
import medusa.work.Progress;

/** The field values of an OpenDocument spreadsheet, as LibreOffice saves it. */
@Internal
public final class OdsWorkbook implements Workbook {
  public static final String CONTENT = "content.xml";

  private final Archive archive;
  private final ReadLog log;
  private final Progress progress;
  private final List<Sheet> sheets = new ArrayList<>();

  public OdsWorkbook(Archive archive, ReadLog log, Progress progress) throws IOException {
    this.archive = archive;
    this.log = log;
    this.progress = progress;
    try (InputStream in = archive.read(CONTENT)) {
      for (SafeXml xml = xml(in); nextSheet(xml); ) {
        sheets.add(new Sheet(Objects.toString(xml.attribute("name"), ""), false));
        InputLimits.checkSheets(sheets.size(), log);
      }
    }
  }

  private SafeXml xml(InputStream in) {
    return new SafeXml(in, archive.size(CONTENT), log, progress);
  }

  private static boolean nextSheet(SafeXml xml) {
    while (xml.next()) {
      if (xml.name().equals("table")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  public <T> T read(int sheet, Function<RowReader, T> consumer) throws IOException {
    try (InputStream in = archive.read(CONTENT)) {
      SafeXml xml = xml(in);
      for (int passed = 0; passed <= sheet; passed++) {
        nextSheet(xml);
      }
      return consumer.apply(new SheetXml(xml));
    }
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  /** Reads a sheet's rows. A run of equal rows or fields is stored once, with its length. */
  private static final class SheetXml implements RowReader {
    private final SafeXml xml;
    private final int depth;
    private final List<String> fields = new ArrayList<>();
    private long number;
    private int repeats;

    SheetXml(SafeXml xml) {
      this.xml = xml;
      depth = xml.depth();
    }

    @Override
    public boolean next(SheetLines lines) {
      while (repeats == 0) {
        if (!xml.nextWithin(depth)) {
          return false;
        }
        if (xml.name().equals("table-row")) {
          int count = count("number-rows-repeated");
          readFields();
          number += fields.isEmpty() ? count : 0;
          repeats = fields.isEmpty() ? 0 : count;
        }
      }
      repeats--;
      if (++number > InputLimits.SPOTS || number + repeats > InputLimits.SPOTS) {
        throw xml.error(
            "the sheet has more than the limit of %,d rows. Crop it.", InputLimits.SPOTS);
      }
      lines.start((int) number);
      for (int column = 0; column < fields.size(); column++) {
        lines.put(column, fields.get(column));
      }
      return true;
    }

    private void readFields() {
      fields.clear();
      long column = 0;
      for (int outer = xml.depth(); xml.nextWithin(outer); ) {
        if (xml.name().endsWith("table-cell")) {
          column += count("number-columns-repeated");
          long first = column - count("number-columns-repeated");
          String text = value();
          while (!text.isEmpty() && fields.size() < Math.min(column, SheetLines.MOST_COLUMNS + 1)) {
            fields.add(fields.size() < first ? "" : text);
          }
        }
      }
    }

    /** A number as it is stored, and anything else as it is shown, without comments on it. */
    private String value() {
      String stored = xml.attribute("value");
      String shown = "";
      for (int outer = xml.depth(); xml.nextWithin(outer); ) {
        boolean paragraph = xml.name().equals("p");
        String text = xml.text();
        if (paragraph && shown.length() <= InputLimits.LINE_LENGTH) {
          shown = shown.isEmpty() ? text : shown + "\n" + text;
        }
      }
      return stored == null || shown.startsWith("#") ? shown : stored;
    }

    private int count(String attribute) {
      String text = Objects.toString(xml.attribute(attribute), "1");
      if (!text.matches("[1-9]\\d{0,8}")) {
        throw xml.error("the workbook is damaged. Save it again.");
      }
      return Integer.parseInt(text);
    }
  }
}
