package medusa.sorting;

import medusa.work.Internal;

/**
 * One cell type, or all cells, in one frame.
 *
 * @param contacts the alpha edges at a cell of the type
 * @param mixedContacts those of them that join two types
 */
@Internal
public record TimelineRow(
    int frame,
    String type,
    double radius,
    int cells,
    int clusters,
    int tunnels,
    int cavities,
    int contacts,
    int mixedContacts) {}
