package org.headrace.io.epanet.internal;

/** What is wrong with one row. The reader notes it and goes on, so that the user gets all errors at once. */
final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadRow(String cause) {
        super(cause, null, false, false);
    }
}
