package org.headrace.analysis;

/** A fault of an analysis's own code, not of the model. The message names the analysis and its plug-in. */
public final class AnalysisException extends Exception {
    private static final long serialVersionUID = 1;

    AnalysisException(AnalysisDescriptor analysis, String what, Throwable cause) {
        super(
                "The analysis \"" + analysis.id() + "\" of the plug-in " + analysis.contributor() + " " + what
                        + reason(cause) + ".",
                cause);
    }

    private static String reason(Throwable cause) {
        if (cause == null) {
            return "";
        }
        return ": "
                + (cause.getMessage() != null
                        ? cause.getMessage()
                        : cause.getClass().getSimpleName());
    }
}
