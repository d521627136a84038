package org.knime.core.node;

/** Tests override these methods to watch progress and to cancel. */
public class ExecutionMonitor {
    public void checkCanceled() throws CanceledExecutionException {}

    public void setProgress(double fraction) {}

    public void setMessage(String message) {}
}
