/** Scans and parses both notations, and explains syntax errors. */
package org.playcount.ia.syntax;
