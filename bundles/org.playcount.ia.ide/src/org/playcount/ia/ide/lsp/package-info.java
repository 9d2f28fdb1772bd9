/** Serves the editor's services over the Language Server Protocol. */
package org.playcount.ia.ide.lsp;
