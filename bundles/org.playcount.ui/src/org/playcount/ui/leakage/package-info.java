/** Shows leakage in the Results view. */
package org.playcount.ui.leakage;
