package medusa.tracks;

import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** JUnit applies this to all tests, so that none reads or writes the colors of whoever runs it. */
public final class NoSavedColors implements BeforeAllCallback {
  @Override
  public void beforeAll(ExtensionContext context) {
    System.setProperty(SavedColors.PROPERTY, "none");
  }
}
