/** Sensitivity and formulas in the Results view and the editor. */
package org.playcount.ui.parameters;
