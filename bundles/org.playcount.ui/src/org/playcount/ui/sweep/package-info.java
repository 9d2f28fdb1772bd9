/** The Sweep view, which charts the totals against a constant or a bound. */
package org.playcount.ui.sweep;
