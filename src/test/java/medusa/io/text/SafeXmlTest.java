package medusa.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeXmlTest {
  private static SafeXml open(byte[] bytes) {
    return new SafeXml(
        new ByteArrayInputStream(bytes), bytes.length, new ReadLog("a.xml", "line"), Progress.NONE);
  }

  private static String rootText(byte[] bytes) {
    SafeXml xml = open(bytes);
    xml.next();
    String text = xml.text();
    assertFalse(xml.next());
    return text;
  }

  private static String refusal(String xml) {
    return assertThrows(BadInputException.class, () -> rootText(xml.getBytes(UTF_8))).getMessage();
  }

  @Test
  void walksWithinAnElement() {
    String text = "<a xmlns:p='u'><p:b><c p:k='1'>x<d>y</d></c><c k='2'/></p:b><c k='3'/></a>";
    SafeXml xml = open(text.getBytes(UTF_8));
    List<String> seen = new ArrayList<>();
    while (xml.next()) {
      seen.add(xml.name());
      for (int b = xml.name().equals("b") ? xml.depth() : 9; xml.nextWithin(b); ) {
        seen.add(xml.attribute("k") + xml.text());
      }
    }
    assertEquals(List.of("a", "b", "1xy", "2", "c"), seen);
  }

  @Test
  void readsWhatWasSavedWhateverIsDeclared() {
    String xml = "<?xml version='1.0' encoding='UTF-8'?><a>µm</a>";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String start : List.of("", "\uFEFF", "\r\n ")) {
        assertEquals("µm", rootText((start + xml).getBytes(Charset.forName(charset))), charset);
      }
    }
    assertEquals("µm", rootText(xml.getBytes(Charset.forName("windows-1252"))));
    String russian = "<?xml version='1.0' encoding='windows-1251'?><a>мкм</a>";
    assertEquals("мкм", rootText(russian.getBytes(Charset.forName("windows-1251"))));
  }

  @Test
  void drawsInNoOtherFile(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text.txt"), "private");
    Path types = Files.writeString(folder.resolve("types.dtd"), "<!ENTITY e 'private'>");
    for (String doctype :
        List.of(
            "[<!ENTITY e SYSTEM '" + text.toUri() + "'>]",
            "SYSTEM '" + types.toUri() + "'",
            "[<!ENTITY % p SYSTEM '" + types.toUri() + "'> %p;]",
            "[<!ENTITY f 'aaaa'><!ENTITY e '&f;&f;&f;'>]",
            "[\1]")) {
      String message = refusal("<!DOCTYPE a " + doctype + "><a>&e;</a>");
      assertTrue(message.contains("DOCTYPE") && !message.contains("private"), message);
    }
  }

  @Test
  void namesTheLineOfDamage() {
    assertTrue(refusal("\n<a>\n<b>\n</a>").startsWith("a.xml, line 4: the XML is cut off"));
  }

  @Test
  void boundsDepthAndLength() {
    int deep = SafeXml.DEEPEST;
    assertEquals("x", rootText(("<a>".repeat(deep) + "x" + "</a>".repeat(deep)).getBytes(UTF_8)));
    assertTrue(refusal("<a>".repeat(deep + 1) + "</a>".repeat(deep + 1)).contains("limit"));
    assertTrue(refusal("<a b='" + "x".repeat(SafeXml.LONGEST_ELEMENT) + "'/>").contains("limit"));
    assertEquals(
        200_000, rootText(("<a>" + "&lt;".repeat(200_000) + "</a>").getBytes(UTF_8)).length());
  }
}
