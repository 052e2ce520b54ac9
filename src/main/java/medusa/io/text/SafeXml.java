package medusa.io.text;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * Walks through the elements of an XML file in bounded memory. It refuses a document type, and so
 * reads no entity and no other file. Malformed XML is a {@code BadInputException} with its line.
 *
 * <pre>{@code
 * SafeXml xml = new SafeXml(in, size, log, progress);
 * while (xml.next()) {
 *   if (xml.name().equals("row")) {
 *     for (int row = xml.depth(); xml.nextWithin(row); ) {
 *       fields.put(xml.attribute("r"), xml.text());
 *     }
 *   }
 * }
 * }</pre>
 */
@Internal
public final class SafeXml {
  static final int DEEPEST = 100;

  /** The most characters from the start of one element to that of the next. */
  static final int LONGEST_ELEMENT = 20_000_000;

  private static final int MOST_ATTRIBUTES = 10_000;

  private final ReadLog log;
  private final XMLStreamReader reader;
  private final int blankLines;
  private int depth;
  private int charactersInElement;

  /** The size in bytes serves only to show progress. The caller closes the stream. */
  public SafeXml(InputStream in, long size, ReadLog log, Progress progress) {
    this.log = log;
    DecodedText text = new DecodedText(in, size, log, progress);
    blankLines = text.skipBlanks();
    try {
      reader = factory().createXMLStreamReader(new BoundedReader(text));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private static XMLInputFactory factory() {
    // The JDK's own, whatever other parsers Fiji's class path holds.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // These differ between JDKs, and the last two count each harmless "&amp;".
    factory.setProperty("jdk.xml.elementAttributeLimit", MOST_ATTRIBUTES);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    return factory;
  }

  /** Moves to the start of the next element. False at the end of the file. */
  public boolean next() {
    return nextWithin(0);
  }

  /** Moves to the next element inside the open one of this depth. False once that has ended. */
  public boolean nextWithin(int outer) {
    while (depth >= outer && reader.getEventType() != END_DOCUMENT) {
      if (advance() == START_ELEMENT) {
        charactersInElement = 0;
        return true;
      }
    }
    return false;
  }

  /** The depth of the current element, which is 1 for the root. */
  public int depth() {
    return depth;
  }

  /** The current element's name, without a prefix. */
  public String name() {
    return reader.getLocalName();
  }

  /** The current element's attribute of this name, whatever its prefix, or null. */
  public String attribute(String name) {
    return reader.getAttributeValue(null, name);
  }

  /** All text within the current element, which this moves to the end of. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int outer = depth; depth >= outer; ) {
      int event = advance();
      if (event == CHARACTERS || event == CDATA) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    return text.toString();
  }

  /** An error at the current line. */
  public BadInputException error(String format, Object... arguments) {
    return log.errorAt(reader.getLocation().getLineNumber() + blankLines, format, arguments);
  }

  private int advance() {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (MissingResourceException e) {
      // The JDK lacks the message for a bad character within a document type.
      event = DTD;
    }
    if (event == DTD) {
      throw error(
          "the XML has a DOCTYPE, which could draw in other files and is not read. No tracker"
              + " writes one. Remove it.");
    }
    depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
    return event;
  }

  private BadInputException malformed(XMLStreamException e) {
    int line = e.getLocation() == null ? -1 : e.getLocation().getLineNumber();
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    return log.errorAt(
        line < 0 ? 0 : line + blankLines,
        "the XML is cut off or damaged (%s). Save it again from the program that wrote it.",
        cause.substring(0, Math.min(cause.length(), 200)).replaceAll("\\p{Cc}|\\.\\s*$", ""));
  }

  /** Bounds the length of an element, since the parser holds a whole tag or comment in memory. */
  private final class BoundedReader extends FilterReader {
    BoundedReader(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      charactersInElement += Math.max(read, 0);
      if (charactersInElement > LONGEST_ELEMENT) {
        throw log.error(
            "an XML element is longer than the limit of %,d characters. Shorten or remove it.",
            LONGEST_ELEMENT);
      }
      return read;
    }
  }
}
