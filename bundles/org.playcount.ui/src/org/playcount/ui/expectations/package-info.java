/** Checks the expectations of files, and shows the findings in the Results view and the editor. */
package org.playcount.ui.expectations;
