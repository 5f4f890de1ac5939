/**
 * The file that a run leaves for the schematics. It holds netlists and constraints as they are in
 * memory, so that writing it costs little; times, cones and drawings are worked out by the reader.
 */
package weft.flow.views;
