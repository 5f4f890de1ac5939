/** The Tcl configuration, and waivers in it and in comments. */
package weft.lint.config;
