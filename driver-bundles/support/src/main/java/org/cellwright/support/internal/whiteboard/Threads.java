package org.cellwright.support.internal.whiteboard;

import java.security.PrivilegedAction;

/** Makes this bundle's threads. */
public final class Threads {
    private Threads() {}

    /** A daemon that keeps neither the class loader nor the thread-locals of whichever bundle caused it to start. */
    @SuppressWarnings("removal") // Up to Java 23, a new thread keeps the protection domain of each class on the stack.
    public static Thread daemon(String name, Runnable task) {
        Thread thread = java.security.AccessController.doPrivileged(
                (PrivilegedAction<Thread>) () -> new Thread(null, task, name, 0, false));
        thread.setDaemon(true);
        thread.setContextClassLoader(Threads.class.getClassLoader());
        return thread;
    }
}
