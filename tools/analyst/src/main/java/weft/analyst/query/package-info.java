/** Questions about a design that draw nothing: find, crossprobing, properties and the hierarchy. */
package weft.analyst.query;
