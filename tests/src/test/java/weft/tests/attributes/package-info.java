/** Attributes and kept hierarchy, as the files that a run writes show them. */
package weft.tests.attributes;
