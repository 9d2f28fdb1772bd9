/** Writes the builder's files, and recognises those files later. */
package org.playcount.tasks.generation;
