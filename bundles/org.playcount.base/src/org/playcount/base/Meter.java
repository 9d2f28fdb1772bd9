package org.playcount.base;

/** Counts operations that are too small to report one by one, and pays a budget for them in batches. */
public final class Meter {
    private final Budget budget;
    private final long perUnit;
    private final long perPayment;
    private long unpaid;

    public Meter(Budget budget, int operationsPerUnit, int unitsPerPayment) {
        this.budget = budget;
        this.perUnit = operationsPerUnit;
        this.perPayment = perUnit * unitsPerPayment;
    }

    /** Counts operations at a place where the work must not be stopped. */
    public void defer(long operations) {
        unpaid += operations;
    }

    /** Counts operations, and pays if a batch is full. */
    public void charge(long operations) {
        unpaid += operations;
        if (unpaid >= perPayment) {
            pay(0);
        }
    }

    /** Pays for all operations so far, and for the given units more. */
    public void pay(long moreUnits) {
        long units = moreUnits + unpaid / perUnit;
        unpaid = 0;
        budget.spend(units);
    }
}
