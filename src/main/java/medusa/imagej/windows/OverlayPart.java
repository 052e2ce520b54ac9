package medusa.imagej.windows;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** What can be drawn of the cells on a slice. */
@Internal
public enum OverlayPart {
  CENTERS("Centers", "center"),
  OUTLINES("Outlines", "outline"),
  CONTACTS("Contacts", "contact");

  public static final String USUAL = "centers,outlines";

  private final String label;
  private final String noun;

  OverlayPart(String label, String noun) {
    this.label = label;
    this.noun = noun;
  }

  /** Reads the option {@code overlay}, as in {@code centers,outlines} or {@code none}. */
  public static Set<OverlayPart> parse(String text) {
    Set<OverlayPart> parts = EnumSet.noneOf(OverlayPart.class);
    String list = text == null || text.isBlank() ? USUAL : text.strip();
    if (!list.equalsIgnoreCase("none")) {
      for (String word : list.split("\\s*,\\s*|\\s+", -1)) {
        parts.add(
            Arrays.stream(values())
                .filter(part -> part.name().equals(word.toUpperCase(Locale.ROOT)))
                .findAny()
                .orElseThrow(() -> refusal(text)));
      }
    }
    return parts;
  }

  private static BadInputException refusal(String text) {
    return new BadInputException(
        "--overlay must be some of centers,outlines,contacts, or none, not \"" + text + "\".");
  }

  String label() {
    return label;
  }

  String noun() {
    return noun;
  }
}
