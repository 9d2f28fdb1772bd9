/** Keeps the probabilities that editors show until their file is edited, and computes those of the branches. */
package org.playcount.ui.figures;
