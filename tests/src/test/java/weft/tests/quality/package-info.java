/** Ceilings on what small designs cost, so that a pass that loses ground fails a test. */
package weft.tests.quality;
