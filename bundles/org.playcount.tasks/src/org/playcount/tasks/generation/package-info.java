/** Writes the builder's files, and recognises them again. */
package org.playcount.tasks.generation;
