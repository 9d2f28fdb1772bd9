/** Translates a fault tree in the Open-PSA Model Exchange Format into a program. */
package org.playcount.convert.openpsa;
