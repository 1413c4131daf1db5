package org.headrace.model.validation;

/** How much a finding matters, from least to most. */
public enum Severity {
    /** Good to know. */
    INFO,
    /** Results exist, but an engineer should look at this before relying on them. */
    WARNING,
    /** The model cannot be analysed, or the scheme cannot work as modelled. */
    ERROR
}
