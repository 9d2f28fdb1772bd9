/** Shows reliability: in its view, and as figures in the editor that lead to that view. */
package org.playcount.ui.reliability;
