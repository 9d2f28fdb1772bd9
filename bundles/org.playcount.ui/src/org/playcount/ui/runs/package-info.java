/** The Results view, and all that it gives every analysis: jobs, settings, history, comparison and exports. */
package org.playcount.ui.runs;
