/** Checks types and evaluates constants. */
package org.playcount.ia.typing;
