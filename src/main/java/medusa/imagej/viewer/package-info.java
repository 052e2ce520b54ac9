/**
 * Shows tissues, medusas and particles in Fiji's 3D Viewer. Start with {@link
 * medusa.imagej.viewer.Viewer3D}.
 *
 * <p>A {@code SceneProvider} draws a {@code ScenePicture}, which is plain meshes and needs no
 * display. {@code SceneDisplay} hands it to the viewer, which is reached only by reflection,
 * through {@code ViewerClasses}. The package also holds what the viewer shares with the other
 * windows: the {@link medusa.imagej.viewer.Focus}, the {@link medusa.imagej.viewer.TypeColors} and
 * the {@link medusa.imagej.viewer.ImageMatch}. Two overlays draw particles on their image.
 */
package medusa.imagej.viewer;
