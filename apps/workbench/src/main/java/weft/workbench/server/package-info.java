/** The web server, its guards, and the way that a feature declares its part of the JSON API. */
package weft.workbench.server;
