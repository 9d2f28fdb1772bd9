/** Runs tasks over a grid of values for constants and bounds. */
package org.playcount.tasks.sweep;
