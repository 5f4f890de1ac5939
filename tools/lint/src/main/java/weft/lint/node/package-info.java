/**
 * The design as VRSL and VeRSL see it: a tree of nodes, each of a named kind, laid over the front
 * ends' syntax trees and joined by the hardware that they infer.
 */
package weft.lint.node;
