/** The files that the page may see, and saving them without harm. */
package weft.workbench.files;
