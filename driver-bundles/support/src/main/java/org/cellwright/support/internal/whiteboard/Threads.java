package org.cellwright.support.internal.whiteboard;

/** Makes this bundle's threads. */
public final class Threads {
    private Threads() {}

    /** A daemon that keeps neither the class loader nor the thread-locals of whichever bundle caused it to start. */
    public static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(null, task, name, 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(Threads.class.getClassLoader());
        return thread;
    }
}
