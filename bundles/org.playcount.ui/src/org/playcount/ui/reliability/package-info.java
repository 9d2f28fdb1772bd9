/** Shows reliability: in the Results view, and as figures in the editor that lead there. */
package org.playcount.ui.reliability;
