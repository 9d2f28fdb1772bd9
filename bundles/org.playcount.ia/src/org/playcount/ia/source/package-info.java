/** Reads source files, and names the problems in them. */
package org.playcount.ia.source;
