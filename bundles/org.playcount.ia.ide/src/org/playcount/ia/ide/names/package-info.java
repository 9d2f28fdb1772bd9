/** Finds, describes and renames names. */
package org.playcount.ia.ide.names;
