/** Models whose chances stay expressions over the ratio constants, and the derivatives of their figures. */
package org.playcount.analysis.parametric;
