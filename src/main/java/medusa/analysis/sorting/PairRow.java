package medusa.analysis.sorting;

import medusa.work.Internal;

/**
 * The contacts between two types, or within one, in one frame.
 *
 * @param other not before {@code type} in the order of types
 * @param expectedContacts their mean number if the frame's types were dealt to its cells at random
 */
@Internal
public record PairRow(
    int frame, String type, String other, int contacts, double area, double expectedContacts) {}
