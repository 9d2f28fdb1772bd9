/** The grammar of .ia files, and the set-up of its Xtext services. */
package org.playcount.ia;
