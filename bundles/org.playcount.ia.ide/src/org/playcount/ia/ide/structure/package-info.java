/** A program's outline and folds. */
package org.playcount.ia.ide.structure;
