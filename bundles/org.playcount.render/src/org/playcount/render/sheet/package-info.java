/** A whole result as plain tables, which reports print, the history stores, and two runs are compared by. */
package org.playcount.render.sheet;
