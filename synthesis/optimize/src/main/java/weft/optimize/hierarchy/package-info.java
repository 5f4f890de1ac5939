/**
 * What attributes ask of the design's shape: kept levels of hierarchy, black boxes, probes, and the
 * properties that are handed on to place and route.
 */
package weft.optimize.hierarchy;
