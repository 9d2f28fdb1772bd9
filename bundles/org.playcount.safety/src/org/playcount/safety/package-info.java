/** Decides with Z3 whether a term can fail at all. */
package org.playcount.safety;
