/** The factor engine: exact inference on a Bayesian network, for many small variables that each depend on few others. */
package org.playcount.analysis.factors;
