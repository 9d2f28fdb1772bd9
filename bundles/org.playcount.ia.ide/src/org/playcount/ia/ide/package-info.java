/** What the editor's services share. */
package org.playcount.ia.ide;
