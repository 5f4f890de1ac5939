/** Turns a scene into a diagram for the canvas: groups, boxes, buses, taps and labels. */
package weft.analyst.draw;
