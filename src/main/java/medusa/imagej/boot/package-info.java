/**
 * What Fiji loads whether or not Medusa is used. It is compiled for Java 8, so that the jar does no
 * harm in an old Fiji, and so it can use no other class of Medusa but {@code Internal}.
 */
package medusa.imagej.boot;
