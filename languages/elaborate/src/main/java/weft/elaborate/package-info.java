/**
 * What the front ends share: inputs and options, the design library, top selection and the
 * hierarchy of elaborated units. {@link weft.elaborate.Compilation} is the entry point. Knows no
 * language's trees.
 */
package weft.elaborate;
