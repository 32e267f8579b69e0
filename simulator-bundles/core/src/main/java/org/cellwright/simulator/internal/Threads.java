package org.cellwright.simulator.internal;

/** The simulators' threads, named alike, none of which keeps a JVM alive. */
final class Threads {
    private Threads() {}

    static Thread daemon(String job, Runnable task) {
        Thread thread = new Thread(task, "cellwright-sim-" + job);
        thread.setDaemon(true);
        return thread;
    }
}
