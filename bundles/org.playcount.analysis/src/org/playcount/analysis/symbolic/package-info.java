/** The symbolic engine, for wide inputs. It keeps weights as piecewise polynomials. */
package org.playcount.analysis.symbolic;
