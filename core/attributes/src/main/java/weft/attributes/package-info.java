/**
 * The catalogue of attributes, and the step that checks a design's attributes against it and leaves
 * only Synplify names with canonical values. It knows no HDL and no device, only the netlist.
 */
package weft.attributes;
