/** Measures what a program's dialogue gives away of its result. */
package org.playcount.tasks.leakage;
