/** Quick fixes for problems. */
package org.playcount.ia.ide.fixes;
