/** Exact integers, ranges and fractions. */
package org.playcount.base.numbers;
