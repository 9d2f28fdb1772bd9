/** Runs the converters for both front ends. */
package org.playcount.tasks.conversion;
