/** Links names to their declarations. */
package org.playcount.ia.scoping;
