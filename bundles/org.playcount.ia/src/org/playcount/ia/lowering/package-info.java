/** Turns a checked syntax tree into a core term. */
package org.playcount.ia.lowering;
