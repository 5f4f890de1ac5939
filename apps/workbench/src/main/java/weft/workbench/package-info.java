/** The browser workbench: what it opens, and the features that serve it. */
package weft.workbench;
