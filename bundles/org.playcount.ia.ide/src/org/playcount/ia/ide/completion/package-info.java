/** Proposes names, keywords and templates. */
package org.playcount.ia.ide.completion;
